package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.DataOrigin;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.parsers.AlgorithmInfo;

/** Not in the paper: what each parser's ratio costs in memory and in time. */
public final class Tradeoff extends Experiment {
  /** A parser with a reference runs with ℓ = n / divisor. */
  private static final List<Integer> DIVISORS = List.of(100, 10, 3);

  public Tradeoff() {
    super(
        "tradeoff",
        "Beyond the paper: ratio against memory and time",
        "the parsers, on the large datasets other than generated genomes",
        "By default, parsers with a reference run with ℓ = n/100, n/10 and n/3. Of the others, those that can keep to a memory budget"
            + " get that of Figure 5, and the rest get none. A budget bounds the whole process, the JVM included."
            + " On a text of over 400 MB, a parser without a reference first runs on the prefixes of Figure 5, and is stopped as it is there.",
        TimedParses.COLUMNS);
  }

  /** A short prefix of the stand-ins for CereHR holds only a few of their long genomes. */
  @Override
  public boolean wants(Dataset dataset) {
    boolean longGenomes =
        dataset.collection().equals(Optional.of("CereHR"))
            && DataOrigin.of(dataset) != DataOrigin.REAL;
    return dataset.large() && !longGenomes;
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      long length = run.scale().timed(data);
      List<Long> usual = DIVISORS.stream().map(divisor -> length / divisor).toList();
      for (Subject parser : run.parsers(any -> true)) {
        // Those without a reference include the slowest parsers, whose limits Figure 5 has shown.
        boolean mayBeTooSlow =
            length > Scale.PREFIX_FOR_ALL
                && !parser.usesReference()
                && parser.info().space() != AlgorithmInfo.Space.TEXT;
        List<Long> lengths = mayBeTooSlow ? run.scale().prefixes(data) : List.of(length);
        TimedParses.sweep(run, data, parser, usual)
            .forEach(job -> Scalability.addCurve(job, lengths, length));
      }
    }
  }

  @Override
  public List<Figure> figures(Table measured) {
    Table results = TimedParses.markUnbound(Conditions.along(measured));
    Curves curves = Curves.ofParsers(results);
    return figure(
        "Ratio against memory and time; lower left is better",
        Cells.sentences(
            "A ring marks a point that no other beats: none is at least as good on both axes and better on one.",
            Conditions.aboutLabels(results),
            TimedParses.notes(results),
            Cells.aboutUnfinished(measured)),
        results,
        rows -> panels(rows, curves, TimedParses.hasResident(results)));
  }

  /** Returns the ratio against each cost, and close-ups for the anonymous peak and the time. */
  private static List<Figure.Panel> panels(Table rows, Curves curves, boolean resident) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (Column cost : List.of(Column.PEAK_BYTES, Column.SECONDS, Column.RESIDENT_BYTES)) {
      if (resident || cost != Column.RESIDENT_BYTES) {
        panels.add(panel(Curves.title(rows), rows, curves, cost, Ratios.AXIS, rows));
      }
    }
    for (Table close : Ratios.closeUp(rows).stream().toList()) {
      for (Column cost : List.of(Column.PEAK_BYTES, Column.SECONDS)) {
        panels.add(
            panel(
                rows.first().text("dataset") + Ratios.CLOSE_UP,
                close,
                curves,
                cost,
                Ratios.CLOSE_AXIS,
                rows));
      }
    }
    return panels;
  }

  private static Figure.Panel panel(
      String title, Table shown, Curves curves, Column cost, Figure.Axis ratios, Table all) {
    Figure.Axis costs =
        switch (cost) {
          case PEAK_BYTES -> TimedParses.anonymousAxis(shown);
          case RESIDENT_BYTES -> TimedParses.RESIDENT_AXIS;
          default -> Figure.Axis.log("seconds");
        };
    Function<Row, Figure.Point> place =
        row -> {
          Spread x = cost.isSize() ? TimedParses.inMebibytes(row, cost) : cost.spread(row);
          Figure.Point point = new Figure.Point(x, Column.OWN_RATIO.spread(row));
          return isUnbeaten(row, all, cost) ? point.withRing() : point;
        };
    return new Figure.Panel(title, costs, ratios, curves.of(shown, place));
  }

  /**
   * Tells whether a job is on the Pareto front of ratio and cost, among the jobs on the same text
   * and the same kind of machine.
   */
  static boolean isUnbeaten(Row row, Table all, Column cost) {
    double x = cost.spread(row).median();
    double y = row.number("own_ratio");
    Predicate<Row> isComparable =
        other ->
            Stream.of("dataset", "n", "machine")
                .allMatch(key -> other.textIfPresent(key).equals(row.textIfPresent(key)));
    return Double.isFinite(x + y)
        && all.where(isComparable).rows().stream()
            .noneMatch(
                other -> {
                  double otherX = cost.spread(other).median();
                  double otherY = other.number("own_ratio");
                  return otherX <= x && otherY <= y && (otherX < x || otherY < y);
                });
  }

  @Override
  public List<Sheet> sheets(Table results) {
    Field unbeaten =
        Field.of(
            "Unbeaten in",
            row ->
                Stream.of(Column.SECONDS, Column.PEAK_BYTES)
                    .filter(cost -> isUnbeaten(row, results, cost))
                    .map(cost -> cost.isSize() ? "memory" : "time")
                    .collect(Collectors.joining(", ")));
    return sheet(
        "Ratio, time and memory of every parser. A parser is unbeaten in time or in anonymous memory if no other is at least as good in that and in the ratio, and better in one. "
            + TimedParses.notes(results),
        TimedParses.table(results, unbeaten));
  }
}
