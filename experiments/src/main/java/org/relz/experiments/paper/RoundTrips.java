package org.relz.experiments.paper;

import java.util.EnumSet;
import java.util.List;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.run.Sweep;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** An experiment that gives the ratio of each compressor, and its times in both directions. */
abstract class RoundTrips extends Experiment {
  private static final Columns COLUMNS =
      Columns.USUAL
          .timed()
          .and(Column.COMPRESSOR, Column.BUDGET, Column.BYTES, Column.RATIO, Column.Z)
          .and(EnumSet.range(Column.RESTORE_SECONDS, Column.RESTORE_SHOTS))
          .and(Column.LIMIT_SECONDS, Column.VERSION_BYTES);

  /** The compressor of the paper's section 7.5, which its claims are about. */
  static final String PAPERS_METHOD = "paper";

  /** A smaller budget would not hold the blocks that our compressors work on. */
  private static final long LEAST_BUDGET = 400 * Sizes.MIB;

  private final String figureTitle;
  private final String tableCaption;

  RoundTrips(
      String name,
      String title,
      String scope,
      String about,
      String figureTitle,
      String tableCaption) {
    super(name, title, scope, about, COLUMNS);
    this.figureTitle = figureTitle;
    this.tableCaption = tableCaption;
  }

  /** Returns the timed round trips of a compressor on a dataset. */
  static Sweep roundTrips(Run run, DatasetFile data, Subject compressor) {
    String version = data.dataset().versionSize().map(String::valueOf).orElse("");
    return run.sweep(data, compressor)
        .cells(Row.empty().with("version_bytes", version))
        .budgets(Math.max(run.scale().budget(data), LEAST_BUDGET))
        .timed(run.scale().limit());
  }

  /**
   * Returns output / input. The column {@code ratio} has too few digits on very repetitive text.
   */
  static double ratio(Row row) {
    return row.number("bytes") / row.number("n");
  }

  @Override
  public final List<Figure> figures(Table measured) {
    Table results = Conditions.along(measured);
    Curves curves = new Curves(results, "compressor", List.of());
    return figure(
        figureTitle,
        Cells.sentences(
            Conditions.aboutLabels(results),
            Cells.aboutTimes(results),
            Cells.aboutUnfinished(measured)),
        results,
        rows ->
            List.of(
                panel(rows, "seconds", "seconds to compress", curves),
                panel(rows, "restore_seconds", "seconds to decompress", curves)));
  }

  private static Figure.Panel panel(Table rows, String column, String label, Curves curves) {
    return new Figure.Panel(
        Curves.title(rows),
        Figure.Axis.log("output / input"),
        Figure.Axis.log(label),
        curves.of(rows, row -> new Figure.Point(Spread.of(ratio(row)), Spread.of(row, column))));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        (tableCaption + " " + Cells.aboutTimes(results)).strip(),
        results.show(
            Column.DATASET,
            Column.N,
            Column.VERSION_BYTES,
            Field.of("Compressor", row -> Curves.label(row, "compressor")),
            TimedParses.BUDGET,
            Column.BYTES,
            Field.significant("Output / input", RoundTrips::ratio),
            Column.SECONDS.headed("Compress, s"),
            Column.RESTORE_SECONDS,
            Column.PEAK_BYTES.inMebibytes(),
            Column.PEAK_PER_BYTE,
            Column.RESIDENT_BYTES.inMebibytes(),
            Column.TEMP_BYTES,
            Column.STATUS));
  }
}
