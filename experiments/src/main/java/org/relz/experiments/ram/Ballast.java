package org.relz.experiments.ram;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.measure.JobClock;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Worker;
import org.relz.frontend.input.Sizes;

/**
 * A worker that holds RAM, so that the rest of the machine has only a given amount. If memory runs
 * out, Linux kills the ballast before any other process. It also ends when its parent does.
 */
public final class Ballast {
  /** Memory is taken in steps of at most this size, with a look at what is left after each. */
  private static final long LARGEST_STEP = 256 * Sizes.MIB;

  /** The ballast stops when the available RAM is at most this far above the level. */
  private static final long TOLERANCE = 16 * Sizes.MIB;

  private static final Duration TIME_TO_FILL = Duration.ofMinutes(10);

  private record Request(long level, long most) {}

  private Ballast() {}

  /**
   * Starts a ballast, and returns when no more than {@code level} bytes of RAM are available.
   * Closing it frees the memory.
   *
   * @param most the most bytes that the ballast may take
   * @throws NotPossibleException if the ballast cannot reach the level
   */
  static Worker leaving(long level, long most) throws IOException {
    Worker ballast =
        new Worker(Ballast.class, List.of("-XX:MaxDirectMemorySize=" + (most + LARGEST_STEP)));
    try {
      Measurement filling = ballast.ask(new Request(level, most), TIME_TO_FILL);
      if (filling.status() != Status.OK) {
        throw new NotPossibleException(
            "the ballast could not fill the RAM: " + filling.row().text("detail"));
      }
      return ballast;
    } catch (IOException e) {
      ballast.close();
      throw e;
    }
  }

  /** The ballast's JVM. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<ByteBuffer> held = new ArrayList<>();
    try {
      Worker.serve(Request.class, request -> JobClock.watched().time(() -> fill(held, request)));
    } finally {
      // Keeps the garbage collector from freeing the buffers while the process waits.
      Reference.reachabilityFence(held);
    }
  }

  private static Measurement fill(List<ByteBuffer> held, Request request) throws IOException {
    try {
      // 1000 is the highest score, and makes this process the first that Linux kills.
      Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
    } catch (IOException e) {
      throw new IOException("it cannot ask to be killed first when memory runs out", e);
    }
    long taken = 0;
    for (long spare; (spare = Linux.availableRam() - request.level) > TOLERANCE; ) {
      long step = Math.min(spare, LARGEST_STEP);
      if (taken + step > request.most) {
        throw new IOException("it would need more than " + Sizes.format(request.most));
      }
      // A direct buffer is filled with zeros, so Linux must back all its pages with RAM.
      held.add(ByteBuffer.allocateDirect((int) step));
      taken += step;
    }
    return Measurement.of(Status.OK, "");
  }
}
