package org.relz.experiments.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.paper.DataOrigin;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** The lowest and the highest phrases / z of each parser, over the rows of all experiments. */
final class RatioRanges {
  private RatioRanges() {}

  /** Each row of {@code results} names its experiment in the column {@code experiment}. */
  static Table of(Table results) {
    Table parses =
        results.where(
            row -> !row.textIfPresent("algorithm").isEmpty() && Double.isFinite(ratio(row)));
    return Table.of(
        List.of(
            "Parser",
            "Parses",
            "Lowest",
            "Highest",
            "Worst case",
            "Highest on real data",
            "Worst real case"),
        parses.groupBy("algorithm").values().stream().map(RatioRanges::line));
  }

  private static List<String> line(Table parses) {
    Row worst = worst(parses).orElseThrow();
    Optional<Row> worstReal = worst(parses.where(DataOrigin::isReal));
    return List.of(
        Curves.label(worst, "algorithm"),
        Integer.toString(parses.rows().size()),
        Cells.fixed(parses.rows().stream().mapToDouble(RatioRanges::ratio).min().orElseThrow(), 3),
        Cells.fixed(ratio(worst), 3),
        describe(worst),
        worstReal.map(row -> Cells.fixed(ratio(row), 3)).orElse(""),
        worstReal.map(RatioRanges::describe).orElse(""));
  }

  private static Optional<Row> worst(Table parses) {
    return parses.rows().stream().max(Comparator.comparingDouble(RatioRanges::ratio));
  }

  /** Counts phrases as the parser itself does, if it reports a count of its own. */
  private static double ratio(Row row) {
    double own = row.numberIfPresent("own_phrases");
    return (Double.isNaN(own) ? row.numberIfPresent("phrases") : own) / row.numberIfPresent("z");
  }

  private static String describe(Row row) {
    String ell = Cells.size(row.numberIfPresent("ell"));
    String reference = row.textIfPresent("reference");
    return row.text("dataset")
        + ", n = "
        + Cells.size(row.number("n"))
        + (ell.isEmpty() ? "" : ", ℓ = " + ell)
        + (reference.isEmpty() ? "" : ", " + reference)
        + " ("
        + row.text("experiment")
        + ")";
  }
}
