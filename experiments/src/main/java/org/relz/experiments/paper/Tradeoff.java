package org.relz.experiments.paper;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.DataOrigin;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;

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
            + " A parser that timed out has no ratio, and is named above the panel.",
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
      long length = run.scale().shortPrefix(data);
      List<Long> usual = DIVISORS.stream().map(divisor -> length / divisor).toList();
      for (Subject parser : run.parsers(any -> true)) {
        TimedParses.sweep(run, data, parser, usual).prefix(length).measure();
      }
    }
  }

  @Override
  public List<Figure> figures(Table measured) {
    Table results = TimedParses.markUnbound(measured);
    Curves curves = Curves.ofParsers(results);
    boolean resident = TimedParses.hasResident(results);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      panels.addAll(
          panels(TimedParses.titleWithTimeOuts(rows, "algorithm"), rows, curves, resident));
      Table close = Ratios.closeToZ(rows);
      if (close.rows().size() < rows.rows().size()) {
        panels.addAll(panels(Curves.title(rows) + ", " + Ratios.CLOSE_UP, close, curves, resident));
      }
    }
    return figure(
        "Ratio against memory and time; lower left is better",
        "The label of a point is its ℓ, as a share of the text. " + TimedParses.notes(results),
        resident ? 3 : 2,
        panels);
  }

  /** Returns the ratio against each peak of memory, and the ratio against the time. */
  private static List<Figure.Panel> panels(
      String title, Table rows, Curves curves, boolean resident) {
    List<Figure.Panel> panels = new ArrayList<>();
    panels.add(
        new Figure.Panel(
            title,
            TimedParses.anonymousAxis(rows),
            Ratios.AXIS,
            curves.of(rows, row -> byMemory(row, TimedParses.anonymousMebibytes(row)))));
    if (resident) {
      panels.add(
          new Figure.Panel(
              title,
              TimedParses.RESIDENT_AXIS,
              Ratios.AXIS,
              curves.of(rows, row -> byMemory(row, TimedParses.residentMebibytes(row)))));
    }
    panels.add(
        new Figure.Panel(
            title, Figure.Axis.log("seconds"), Ratios.AXIS, curves.of(rows, Tradeoff::byTime)));
    return panels;
  }

  private static Figure.Point byMemory(Row row, double mebibytes) {
    return new Figure.Point(mebibytes, row.number("own_ratio")).labelled(share(row));
  }

  private static Figure.Point byTime(Row row) {
    return new Figure.Point(Spread.ofTime(row, "seconds"), Spread.of(row.number("own_ratio")))
        .labelled(share(row));
  }

  /** Returns ℓ / n. A parser that chose its ℓ by its budget gets no label. */
  private static String share(Row row) {
    boolean wasGiven = row.text("budget").isEmpty() || !row.textIfPresent("ell_option").isEmpty();
    double percent = 100 * row.number("ell") / row.number("n");
    return wasGiven && Double.isFinite(percent)
        ? new BigDecimal(percent, new MathContext(2)).stripTrailingZeros().toPlainString() + "%"
        : "";
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        "Ratio, time and memory of every parser. " + TimedParses.notes(results),
        TimedParses.table(results));
  }
}
