package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.command.Budget;
import org.relz.frontend.files.ScratchFolder;
import org.relz.frontend.jvm.UserFlags;
import org.relz.parsers.ParseOptions;

/** Does tasks in worker JVMs. Unlike {@link Lab}, it saves nothing and reuses no result. */
public final class TaskRunner implements Closeable {
  // What JMH may need on top of its shots, to start a fork and to warm it up.
  private static final Duration JMH_OVERHEAD = Duration.ofMinutes(1);

  enum Action {
    /** Does the task and verifies it, for the figures that do not depend on time. */
    COUNT,
    /** Does the same, but verifies only after the job, so that this adds nothing to its peak. */
    COUNT_ALONE,
    /** Does what {@code COUNT_ALONE} does, and has JMH time that very run of the job. */
    TIME_AND_COUNT,
    /** Parses once, for the time and the phrases, which are not verified. */
    PARSE_UNCHECKED,
    /** Has JMH time the parse or the compression. */
    REPEAT,
    /** Has JMH time the decompression of the file that an earlier request has left. */
    REPEAT_RESTORE
  }

  /**
   * What a worker is asked to do.
   *
   * @param packed the file that holds the compressed text of a round trip; other tasks ignore it
   * @param shots how often JMH times the job, if it is asked to
   */
  record Request(Action action, Task task, AlgorithmSource source, Path packed, int shots) {
    Request to(Action next) {
      return new Request(next, task, source, packed, shots);
    }
  }

  private final Algorithms algorithms;
  // For each algorithm of a plug-in, the length of the shortest text on which a count timed out.
  private final Map<String, Long> timedOutAt = new HashMap<>();
  // Counts share one JVM, because the code that its JIT has compiled makes later counts faster.
  private @Nullable Worker countingWorker;
  private @Nullable AlgorithmSource countingSource;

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
    if (countingWorker == null || !source.equals(countingSource)) {
      close();
      countingWorker = start(OptionalLong.empty());
      countingSource = source;
    }
    Path packed = countingWorker.folder().resolve("packed");
    Measurement counted =
        countingWorker.ask(new Request(Action.COUNT, task, source, packed, 0), limit);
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
      Action first = shots == 1 ? Action.TIME_AND_COUNT : Action.COUNT_ALONE;
      Request request = new Request(first, task, source, packed, shots);
      Measurement timed;
      try (Worker worker = start(task.conditions().limit())) {
        timed = worker.ask(request, limit);
        if (timed.status() == Status.OK || timed.status() == Status.TIMEOUT) {
          timed = timed.with(worker.peaks());
        }
      }
      if (timed.status() == Status.OK && shots > 1) {
        timed = repeat(timed, request.to(Action.REPEAT), limit);
      }
      if (timed.status() == Status.OK && task.kind() == Task.Kind.COMPRESS) {
        timed = repeat(timed, request.to(Action.REPEAT_RESTORE), limit);
      }
      return timed;
    }
  }

  /** Returns {@code once} with JMH's times, or else the failure of JMH. */
  private static Measurement repeat(Measurement once, Request request, Duration limit)
      throws IOException {
    try (Worker worker = start(request.task().conditions().limit())) {
      // The job has kept its limit once, so this generous limit only guards against a hang.
      Measurement repeated =
          worker.ask(request, limit.multipliedBy(3L * request.shots()).plus(JMH_OVERHEAD));
      return repeated.status() == Status.OK ? once.with(repeated.row()) : repeated;
    }
  }

  /**
   * Parses once in a new JVM, without the verification, which would read the text again.
   *
   * @param counters reads more figures from that JVM before it is ended, also after a time-out
   */
  public Measurement parseUnchecked(Task task, Duration limit, Function<Process, Row> counters)
      throws IOException {
    AlgorithmSource source = AlgorithmSource.of(task, algorithms);
    try (Worker worker = start(task.conditions().limit())) {
      Request request = new Request(Action.PARSE_UNCHECKED, task, source, worker.folder(), 0);
      return worker.ask(request, limit).with(counters.apply(worker.process())).with(worker.peaks());
    }
  }

  /** Starts a JVM, which is held to {@code memoryLimit} as {@code --memory} holds a command. */
  private static Worker start(OptionalLong memoryLimit) throws IOException {
    List<String> flags = new ArrayList<>(List.of("-Djmh.blackhole.autoDetect=false"));
    if (memoryLimit.isPresent()) {
      flags.addAll(new Budget(memoryLimit.getAsLong()).jvmFlags(UserFlags.current()));
    }
    return new Worker(TaskRunner.class, flags);
  }

  /** Ends the JVM that counts, which frees its memory. The next count starts another. */
  @Override
  public void close() {
    if (countingWorker != null) {
      countingWorker.close();
      countingWorker = null;
    }
  }

  /** The worker's JVM. */
  public static void main(String[] args) throws IOException, InterruptedException {
    // The algorithms are loaded with the first request, so that a failure to load is its answer.
    Map<AlgorithmSource, Algorithms> loaded = new HashMap<>();
    Worker.serve(
        Request.class,
        request -> {
          if (!loaded.containsKey(request.source())) {
            loaded.put(request.source(), request.source().load());
          }
          return answer(request, requireNonNull(loaded.get(request.source())));
        });
  }

  private static Measurement answer(Request request, Algorithms algorithms) throws IOException {
    JobClock clock = JobClock.watched();
    Row figures =
        switch (request.action()) {
          case COUNT, COUNT_ALONE -> Probes.runJob(request, algorithms, clock).run();
          case TIME_AND_COUNT -> TaskBenchmark.timeChecked(request);
          case PARSE_UNCHECKED -> clock.time(() -> Probes.unchecked(request.task(), algorithms));
          case REPEAT, REPEAT_RESTORE -> clock.time(() -> TaskBenchmark.timeInFork(request));
        };
    Status status = request.action() == Action.PARSE_UNCHECKED ? Status.UNCHECKED : Status.OK;
    return Measurement.of(status, "").with(figures);
  }
}
