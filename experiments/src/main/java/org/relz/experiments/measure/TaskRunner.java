package org.relz.experiments.measure;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.measure.Request.Action;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.ScratchFolder;
import org.relz.parsers.ParseOptions;

/** Does tasks in worker JVMs. Unlike {@link Lab}, it saves nothing and reuses no result. */
public final class TaskRunner implements Closeable {
  // What JMH may need on top of its shots, to start a fork and to warm it up.
  private static final Duration JMH_OVERHEAD = Duration.ofMinutes(1);

  private final Algorithms algorithms;
  // For each algorithm of a plug-in, the length of the shortest text on which a count timed out.
  private final Map<String, Long> timedOutAt = new HashMap<>();
  // Counts share one JVM, because the code that its JIT has compiled makes later counts faster.
  private @Nullable Worker countingWorker;

  public TaskRunner(Algorithms algorithms) {
    this.algorithms = algorithms;
  }

  /**
   * Returns the figures of a task that do not depend on time. Once an algorithm of a plug-in has
   * run out of time, it is skipped on texts at least as long. A plug-in that hangs would otherwise
   * use up the whole limit for each of its rows.
   */
  public Measurement count(Task task, Duration limit) throws IOException {
    if (task.length() >= timedOutAt.getOrDefault(task.subject(), Long.MAX_VALUE)) {
      return Measurement.of(Status.SKIPPED, "it ran out of time on a text that was no longer");
    }
    AlgorithmSource source = AlgorithmSource.of(task, algorithms);
    // A plug-in shares no JVM with other code, where a leak of memory or threads could harm it.
    if (countingWorker == null || !countingWorker.source().equals(source)) {
      close();
      countingWorker = new Worker(source, OptionalLong.empty());
    }
    Path packed = countingWorker.folder().resolve("packed");
    Measurement counted = countingWorker.ask(new Request(Action.COUNT, task, packed, 0), limit);
    if (counted.status() != Status.OK) {
      close();
    }
    if (counted.status() == Status.TIMEOUT && source.isPlugin()) {
      timedOutAt.put(task.subject(), task.length());
    }
    return counted;
  }

  /**
   * Returns the figures, the times and the peak memory of a task.
   *
   * <p>One run in a new JVM gives the counts and the peak memory, and its output is verified. A job
   * that times out there has the peak memory that it had reached by then. Otherwise JMH then times
   * the job {@code shots} times in another JVM, and for a round trip, each direction in its own. If
   * one shot is asked for, JMH times the first run instead, so that a long job runs only once.
   */
  Measurement time(Task task, Duration limit, int shots) throws IOException {
    close();
    AlgorithmSource source = AlgorithmSource.of(task, algorithms);
    try (ScratchFolder scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory())) {
      Path packed = scratch.path().resolve("packed");
      Measurement timed;
      try (Worker worker = new Worker(source, task.conditions().limit())) {
        Action first = shots == 1 ? Action.TIME_AND_COUNT : Action.COUNT_ALONE;
        timed = worker.ask(new Request(first, task, packed, shots), limit);
        if (timed.status() == Status.OK || timed.status() == Status.TIMEOUT) {
          timed = timed.with(worker.peaks());
        }
      }
      if (timed.status() == Status.OK && shots > 1) {
        timed = repeat(timed, new Request(Action.REPEAT, task, packed, shots), source, limit);
      }
      if (timed.status() == Status.OK && task.kind() == Task.Kind.COMPRESS) {
        timed =
            repeat(timed, new Request(Action.REPEAT_RESTORE, task, packed, shots), source, limit);
      }
      return timed;
    }
  }

  /** Returns {@code once} with JMH's times, or else the failure of JMH. */
  private static Measurement repeat(
      Measurement once, Request request, AlgorithmSource source, Duration limit)
      throws IOException {
    try (Worker worker = new Worker(source, request.task().conditions().limit())) {
      // The job has kept its limit once, so this generous limit only guards against a hang.
      Measurement repeated =
          worker.ask(request, limit.multipliedBy(3L * request.shots()).plus(JMH_OVERHEAD));
      return repeated.status() == Status.OK ? once.with(repeated.row()) : repeated;
    }
  }

  /** Ends the JVM that counts, which frees its memory. The next count starts another. */
  @Override
  public void close() {
    if (countingWorker != null) {
      countingWorker.close();
      countingWorker = null;
    }
  }
}
