package org.relz.experiments.measure;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.relz.experiments.tables.Row;

/** Times a task with JMH, in a fork. */
final class Timing {
  /** The fewest shots from which JMH gives an interval. */
  static final int SHOTS = 3;

  private static final double CONFIDENCE = 0.95;

  private Timing() {}

  /** Returns the mean seconds and half the width of their confidence interval. */
  static Row run(Task task, int shots) throws IOException {
    Row row = Row.empty().with("shots", shots);
    if (task.kind() != Task.Kind.COMPRESS) {
      return row.with(time("parse", "seconds", task, shots));
    }
    return row.with(time("compress", "seconds", task, shots))
        .with(time("decompress", "restore_seconds", task, SHOTS));
  }

  static Row columns(String column, Statistics seconds) {
    return Row.empty()
        .with(column, seconds.getMean())
        .with(column + "_error", seconds.getMeanErrorAt(CONFIDENCE));
  }

  private static Row time(String method, String column, Task task, int shots) throws IOException {
    try {
      return columns(
          column,
          new Runner(
                  new OptionsBuilder()
                      .include(Pattern.quote(TaskBenchmark.class.getName() + "." + method) + "$")
                      .param("task", task.encode())
                      .param("packed", task.options().tempDirectory().resolve("packed").toString())
                      .forks(1)
                      .warmupIterations(1)
                      .measurementIterations(shots)
                      // The caller keeps the time limit.
                      .timeout(TimeValue.days(365))
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle()
              .getPrimaryResult()
              .getStatistics());
    } catch (RunnerException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IOException(
          "JMH failed: " + Stream.of(cause.getSuppressed()).findFirst().orElse(cause), e);
    }
  }
}
