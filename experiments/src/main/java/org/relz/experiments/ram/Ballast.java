package org.relz.experiments.ram;

import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.relz.frontend.input.Sizes;

/**
 * A process that holds RAM, so that the rest of the machine has only a given amount. If memory runs
 * out, Linux kills the ballast before any other process. It also ends when its parent does.
 */
public final class Ballast implements Closeable {
  /** Memory is taken in steps of at most this size, with a look at what is left after each. */
  private static final long LARGEST_STEP = 256 * Sizes.MIB;

  /** The ballast stops when the available RAM is at most this far above the level. */
  private static final long TOLERANCE = 16 * Sizes.MIB;

  private static final Duration TIME_TO_FILL = Duration.ofMinutes(10);
  private static final String FILLED = "filled";

  private final ChildJvm child;

  private Ballast(ChildJvm child) {
    this.child = child;
  }

  /**
   * Starts a ballast, and returns when no more than {@code level} bytes of RAM are available.
   *
   * @param most the most bytes that the ballast may take
   * @throws NotPossibleException if the ballast cannot reach the level
   */
  static Ballast leaving(long level, long most) throws IOException {
    ChildJvm child =
        new ChildJvm(
            Ballast.class,
            List.of("-XX:MaxDirectMemorySize=" + (most + LARGEST_STEP)),
            List.of(Long.toString(level), Long.toString(most)));
    boolean filled = false;
    try {
      String reply =
          child.await(TIME_TO_FILL)
              ? child.reply().orElse("its process ended")
              : "it took over " + TIME_TO_FILL.toMinutes() + " minutes";
      filled = reply.equals(FILLED);
      if (!filled) {
        throw new NotPossibleException("the ballast could not fill the RAM: " + reply);
      }
      return new Ballast(child);
    } finally {
      if (!filled) {
        child.close();
      }
    }
  }

  Process process() {
    return child.process();
  }

  /** Ends the process, which frees its memory. */
  @Override
  public void close() {
    child.close();
  }

  /** The ballast process. Its arguments are those of {@link #leaving}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<ByteBuffer> held = new ArrayList<>();
    try {
      ChildJvm.serve(() -> fill(held, Long.parseLong(args[0]), Long.parseLong(args[1])));
    } finally {
      // Keeps the garbage collector from freeing the buffers while the process waits.
      Reference.reachabilityFence(held);
    }
  }

  private static String fill(List<ByteBuffer> held, long level, long most) throws IOException {
    try {
      // 1000 is the highest score, and makes this process the first that Linux kills.
      Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
    } catch (IOException e) {
      return "it cannot ask to be killed first when memory runs out";
    }
    long taken = 0;
    for (long spare; (spare = Linux.availableRam() - level) > TOLERANCE; ) {
      long step = Math.min(spare, LARGEST_STEP);
      if (taken + step > most) {
        return "it would need more than " + Sizes.format(most);
      }
      // A direct buffer is filled with zeros, so Linux must back all its pages with RAM.
      held.add(ByteBuffer.allocateDirect((int) step));
      taken += step;
    }
    return FILLED;
  }
}
