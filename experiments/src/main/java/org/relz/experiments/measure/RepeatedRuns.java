package org.relz.experiments.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;
import org.relz.experiments.tables.Row;

/** Runs an external program several times, and sums the runs up in the columns of JMH's times. */
public final class RepeatedRuns {
  private final List<Outcome> outcomes = new ArrayList<>();

  private RepeatedRuns() {}

  public static Measurement measure(TimedCommand program, Task task, int times) throws IOException {
    RepeatedRuns runs = new RepeatedRuns();
    do {
      Outcome outcome = program.run(task);
      if (!outcome.status().finished()) {
        return Measurement.of(outcome.status(), outcome.detail());
      }
      runs.outcomes.add(outcome);
    } while (runs.outcomes.size() < times);
    return runs.summary();
  }

  private Measurement summary() {
    Outcome last = outcomes.get(outcomes.size() - 1);
    Row figures =
        last.bits()
            .with("phrases", last.phrases())
            .with("bytes", last.bytes())
            .with("peak_bytes", greatest(Outcome::peakAnonymous))
            .with("resident_bytes", greatest(Outcome::peakResident))
            .with("shots", outcomes.size())
            .with(times("seconds", Outcome::seconds))
            .with(times("restore_seconds", Outcome::restoreSeconds));
    return Measurement.of(last.status(), last.detail())
        .with(
            Double.isNaN(last.restoreSeconds())
                ? figures
                : figures.with("restore_shots", outcomes.size()));
  }

  private OptionalLong greatest(Function<Outcome, OptionalLong> figure) {
    return outcomes.stream().map(figure).flatMapToLong(OptionalLong::stream).max();
  }

  private Row times(String column, ToDoubleFunction<Outcome> seconds) {
    return TaskBenchmark.columns(
        column, new ListStatistics(outcomes.stream().mapToDouble(seconds).toArray()));
  }
}
