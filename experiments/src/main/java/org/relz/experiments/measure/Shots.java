package org.relz.experiments.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.util.ListStatistics;
import org.relz.experiments.external.Outcome;
import org.relz.experiments.tables.Row;

/** Repeated runs of an external program, summed up in the columns that JMH's times have. */
public final class Shots {
  private final List<Outcome> outcomes = new ArrayList<>();

  public void add(Outcome outcome) {
    outcomes.add(outcome);
  }

  public int count() {
    return outcomes.size();
  }

  Outcome first() {
    return outcomes.get(0);
  }

  public boolean allFinished() {
    return outcomes.stream().allMatch(outcome -> outcome.status().finished());
  }

  public Measurement summary() {
    Outcome last = outcomes.get(outcomes.size() - 1);
    Measurement ending = Measurement.of(last.status(), last.detail());
    if (!allFinished()) {
      return ending;
    }
    return ending.with(
        Row.empty()
            .with("phrases", last.phrases())
            .with("bytes", last.bytes())
            .with(
                "peak_bytes",
                outcomes.stream().flatMapToLong(outcome -> outcome.peakAnonymous().stream()).max())
            .with(
                "resident_bytes",
                outcomes.stream().flatMapToLong(outcome -> outcome.peakResident().stream()).max())
            .with("shots", count())
            .with(times("seconds", Outcome::seconds))
            .with(times("restore_seconds", Outcome::restoreSeconds)));
  }

  private Row times(String column, ToDoubleFunction<Outcome> seconds) {
    return Timing.columns(
        column, new ListStatistics(outcomes.stream().mapToDouble(seconds).toArray()));
  }
}
