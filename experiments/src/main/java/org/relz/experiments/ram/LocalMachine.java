package org.relz.experiments.ram;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.TaskRunner;
import org.relz.experiments.measure.Worker;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Sizes;

/** The machine that this program runs on, with ballasts to shrink its RAM. */
final class LocalMachine implements Machine {
  /** Other processes come and go. If the available RAM is this near the level, it is left as is. */
  private static final long DRIFT = 128 * Sizes.MIB;

  private final Algorithms algorithms;
  private final List<Worker> ballasts = new ArrayList<>();

  LocalMachine(Algorithms algorithms) {
    this.algorithms = algorithms;
  }

  @Override
  public Measurement parse(Task task, OptionalLong level, Duration limit) throws IOException {
    Linux.requireSuitable(task.file());
    Linux.dropFromPageCache(task.file());
    if (level.isPresent()) {
      shrinkTo(level.getAsLong());
    }
    long available = Linux.availableRam();
    Measurement parse = parseCountingReads(task, algorithms, limit);
    if (!ballasts.stream().allMatch(ballast -> ballast.process().isAlive())) {
      close();
      return Measurement.of(Status.FAILED, "memory ran out, and Linux killed the ballast");
    }
    return new Measurement(parse.row().with("available_bytes", available));
  }

  static Measurement parseCountingReads(Task task, Algorithms algorithms, Duration limit)
      throws IOException {
    try (TaskRunner runner = new TaskRunner(algorithms)) {
      return runner.parseUnchecked(
          task, limit, jvm -> Row.empty().with("read_bytes", Linux.bytesReadFromDisk(jvm.pid())));
    }
  }

  /** Adds a ballast for the difference, so that the RAM is filled once for all levels. */
  private void shrinkTo(long level) throws IOException {
    if (Linux.availableRam() < level - DRIFT) {
      // Other processes have grown since the ballasts were filled.
      close();
    }
    long available = Linux.availableRam();
    if (available < level - DRIFT) {
      throw new NotPossibleException("only " + Sizes.format(available) + " of RAM is available");
    }
    if (available > level + DRIFT) {
      // The ballast may also take what other processes give back while it fills.
      ballasts.add(Ballast.leaving(level, 2 * available));
    }
  }

  @Override
  public void close() {
    ballasts.forEach(Worker::close);
    ballasts.clear();
  }
}
