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

  enum Action {
    /** Does the task and verifies it, for the figures that do not depend on time. */
    COUNT,
    /** Has JMH time the job, and verifies its output afterwards. */
    TIME_AND_COUNT,
    /** Has JMH time the job. */
    TIME,
    /** Has JMH time the decompression of the file that an earlier request has left. */
    TIME_RESTORE,
    /** Parses without a warm-up, for the time and the phrases, which are not verified. */
    PARSE_UNCHECKED
  }

  /**
   * What a worker is asked to do.
   *
   * @param packed the file that holds the compressed text of a round trip
   */
  record Request(Action action, Task task, AlgorithmSource source, Path packed) {
    /** Returns the folder for the files of the harness, which are no temporary disk of the job. */
    Path folder() {
      return requireNonNull(packed.getParent());
    }

    Request to(Action next) {
      return new Request(next, task, source, packed);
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
        countingWorker.ask(new Request(Action.COUNT, task, source, packed), limit);
    if (counted.status() != Status.OK) {
      close();
    }
    if (counted.status() == Status.TIMEOUT && source.isPlugin()) {
      timedOutAt.put(task.subject(), task.length());
    }
    return counted;
  }

  /**
   * Runs a task once in a new JVM, for its time and its peak memory. A job that times out has the
   * peak that it had reached by then. Decompression is timed in a second JVM.
   *
   * @param verify whether to verify the output, and to give the figures of {@link #count} too
   */
  Measurement time(Task task, Duration limit, boolean verify) throws IOException {
    AlgorithmSource source = AlgorithmSource.of(task, algorithms);
    try (ScratchFolder scratch = new ScratchFolder(ParseOptions.defaults().tempDirectory())) {
      Action action = verify ? Action.TIME_AND_COUNT : Action.TIME;
      Request request = new Request(action, task, source, scratch.path().resolve("packed"));
      Measurement timed = askAlone(request, limit, jvm -> Row.empty());
      if (timed.status() != Status.OK || task.kind() != Task.Kind.COMPRESS) {
        return timed;
      }
      Measurement restored = askAlone(request.to(Action.TIME_RESTORE), limit, jvm -> Row.empty());
      return restored.status() == Status.OK ? timed.withRestore(restored.row()) : restored;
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
    return askAlone(
        new Request(Action.PARSE_UNCHECKED, task, source, Path.of("")), limit, counters);
  }

  private static Measurement askAlone(
      Request request, Duration limit, Function<Process, Row> counters) throws IOException {
    try (Worker worker = start(request.task().conditions().limit())) {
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
          case COUNT -> Probes.runJob(request, request.task().options(), algorithms, clock).run();
          case TIME_AND_COUNT, TIME, TIME_RESTORE -> TaskBenchmark.time(request);
          case PARSE_UNCHECKED -> clock.time(() -> Probes.unchecked(request.task(), algorithms));
        };
    Status status = request.action() == Action.PARSE_UNCHECKED ? Status.UNCHECKED : Status.OK;
    return Measurement.of(status, "").with(figures);
  }
}
