package org.relz.experiments.measure;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;

/** Has JMH time a job through one of the methods of {@link TaskBenchmark}. */
final class JmhTimer {
  private static final double CONFIDENCE = 0.95;

  private JmhTimer() {}

  /** Returns the {@link #columns} of the job's times, and the number of shots. */
  static Row run(Request request, AlgorithmSource source) throws IOException {
    if (request.action() == Request.Action.REPEAT_RESTORE) {
      return columns("restore_seconds", timeInFork("decompress", request, source))
          .with("restore_shots", request.shots());
    }
    String method = request.task().kind() == Task.Kind.COMPRESS ? "compress" : "parse";
    return columns("seconds", timeInFork(method, request, source)).with("shots", request.shots());
  }

  /**
   * Has JMH time one run of the job in this JVM. Returns what {@link #run} does, together with the
   * figures from the check of that run's output.
   */
  static Row runChecked(Request request, AlgorithmSource source) throws IOException {
    Statistics seconds;
    try {
      seconds = time("checked", 0, request, source);
    } catch (RunnerException e) {
      // The type of the job's own failure decides the status of the measurement.
      Throwable failure = failureOf(e);
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw failure instanceof IOException checked ? checked : new IOException(failure);
    }
    try (BufferedReader figures =
        Files.newBufferedReader(TaskBenchmark.figuresFile(request.packed()))) {
      return WorkerReplies.read(figures).with(columns("seconds", seconds)).with("shots", 1);
    }
  }

  /**
   * Returns the mean as {@code column}, half its confidence interval as {@code _error}, and the
   * cells of the times' {@link Spread}.
   */
  static Row columns(String column, Statistics seconds) {
    return new Spread(seconds.getPercentile(50), seconds.getMin(), seconds.getMax())
        .cells(column)
        .with(column, seconds.getMean())
        .with(column + "_error", seconds.getMeanErrorAt(CONFIDENCE));
  }

  private static Statistics timeInFork(String method, Request request, AlgorithmSource source)
      throws IOException {
    try {
      return time(method, 1, request, source);
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + failureOf(e), e);
    }
  }

  private static Throwable failureOf(RunnerException e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return Stream.of(cause.getSuppressed()).findFirst().orElse(cause);
  }

  private static Statistics time(String method, int forks, Request request, AlgorithmSource source)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TaskBenchmark.class.getName() + "." + method) + "$")
            .param("task", request.task().encode())
            .param("packed", request.packed().toString())
            .param("pluginJar", source.jar())
            .param("pluginSha256", source.sha256())
            .forks(forks)
            .warmupIterations(1)
            .measurementIterations(request.shots())
            // Worker enforces the time limit, so JMH's own must never be reached.
            .timeout(TimeValue.days(365))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics();
  }
}
