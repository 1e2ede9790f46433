package org.relz.experiments.measure;

import java.io.IOException;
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

/** Has JMH time a job in a fork, through one of the methods of {@link TaskBenchmark}. */
final class JmhTimer {
  private static final double CONFIDENCE = 0.95;

  private JmhTimer() {}

  /** Returns the {@link #columns} of the job's times, and the number of shots. */
  static Row run(Request request, AlgorithmSource source) throws IOException {
    if (request.action() == Request.Action.REPEAT_RESTORE) {
      return columns("restore_seconds", time("decompress", request, source))
          .with("restore_shots", request.shots());
    }
    String method = request.task().kind() == Task.Kind.COMPRESS ? "compress" : "parse";
    return columns("seconds", time(method, request, source)).with("shots", request.shots());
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

  private static Statistics time(String method, Request request, AlgorithmSource source)
      throws IOException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TaskBenchmark.class.getName() + "." + method) + "$")
            .param("task", request.task().encode())
            .param("packed", request.packed().toString())
            .param("pluginJar", source.jar())
            .param("pluginSha256", source.sha256())
            .forks(1)
            .warmupIterations(1)
            .measurementIterations(request.shots())
            // Worker enforces the time limit, so JMH's own must never be reached.
            .timeout(TimeValue.days(365))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics();
    } catch (RunnerException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException(
          "JMH failed: " + Stream.of(cause.getSuppressed()).findFirst().orElse(cause), e);
    }
  }
}
