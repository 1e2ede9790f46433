package org.relz.experiments.paper;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.function.Function;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** The columns that compare a parse with exact LZ. */
final class Ratios {
  static final Figure.Axis AXIS = Figure.Axis.log("phrases / z");

  private Ratios() {}

  /** Returns {@code n}, {@code algorithm}, {@code phrases}, {@code z} and {@code ratio}. */
  static Row of(Run run, Task task, OptionalLong phrases) throws IOException {
    Measurement exact = run.exact(task);
    return Row.empty()
        .with("n", task.length())
        .with("algorithm", task.subject())
        .with("phrases", phrases)
        .with("z", exact.count("phrases"))
        .with(
            "ratio",
            phrases.isPresent() ? phrases.getAsLong() / exact.value("phrases") : Double.NaN);
  }

  /** Adds {@code own_ratio}, which counts LZ-End's phrases as the paper does. */
  static Row withOwn(Run run, Task task, Measurement parse) throws IOException {
    Row row = of(run, task, parse.count("phrases"));
    double own = parse.value(parse.count("own_phrases").isPresent() ? "own_phrases" : "phrases");
    return row.with("own_ratio", own / row.number("z"));
  }

  /** Returns the paper's claim on the ratio, for ReLZ's rows in each group. */
  static Claim belowTwo(String where, Table results, Function<Row, String> group) {
    return Claim.of(
        "ReLZ's ratio is below 2, " + where,
        "phrases / z",
        2,
        results.where("algorithm", "relz").groupBy(group),
        rows -> rows.max("ratio"));
  }
}
