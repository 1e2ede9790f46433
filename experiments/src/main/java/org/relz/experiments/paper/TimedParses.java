package org.relz.experiments.paper;

import java.util.List;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Conditions;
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
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/**
 * The rows that give a parser's ratio, its time, and its anonymous and resident peaks of memory.
 */
final class TimedParses {
  static final Columns COLUMNS =
      Columns.RATIOS
          .timed()
          .and(Column.BUDGET, Column.LEVELS, Column.OWN_RATIO, Column.LIMIT_SECONDS, Column.CORES);

  /** The budget of the whole process, which is how users know it. */
  static final Field BUDGET =
      Field.of("Budget, MiB", row -> Cells.mebibytes(Conditions.budget(row)));

  static final Figure.Axis RESIDENT_AXIS = Figure.Axis.log("resident MiB");

  private TimedParses() {}

  /**
   * Returns the timed jobs of a parser in small space, with these ℓ unless the user gives others.
   */
  static Sweep sweep(Run run, DatasetFile data, Subject parser, List<Long> references) {
    return run.sweep(data, parser)
        .inSmallSpace()
        .references(references)
        .budgets(run.scale().budget(data))
        .timed(run.scale().rivalLimit());
  }

  static double mebibytes(Row row, String column) {
    return row.number(column) / Sizes.MIB;
  }

  /** Returns the spread of the rows' median times. */
  static Spread seconds(Table rows) {
    return rows.spread(row -> Spread.of(row, "seconds").median());
  }

  /** Adds the ℓ that the user has set, if any, to a row's condition. */
  static Row withEllOption(Row row) {
    String ell = row.textIfPresent("ell_option");
    return ell.isEmpty() ? row : Conditions.add(row, "ℓ = " + ell);
  }

  /** Marks the rows that no budget binds, unless that is all of them. */
  static Table markUnbound(Table rows) {
    return rows.valuesIfPresent("budget").isEmpty()
        ? rows
        : rows.map(row -> row.text("budget").isEmpty() ? Conditions.add(row, "no budget") : row);
  }

  /** Returns the axis of anonymous memory, with a line for each budget of the rows. */
  static Figure.Axis anonymousAxis(Table rows) {
    return Figure.Axis.log("anonymous MiB")
        .with(
            rows.rows().stream()
                .map(Conditions::budget)
                .filter(Double::isFinite)
                .distinct()
                .map(
                    bytes ->
                        new Figure.Limit(
                            "budget " + Cells.mebibytes(bytes) + " MiB", bytes / Sizes.MIB))
                .toList());
  }

  static Spread inMebibytes(Row row, Column peak) {
    return peak.spread(row).dividedBy(Sizes.MIB);
  }

  static boolean hasResident(Table rows) {
    return !rows.valuesIfPresent("resident_bytes").isEmpty();
  }

  /** Says, for a caption, what the times, the peaks and the counts are. */
  static String notes(Table results) {
    return String.join(" ", Cells.aboutTimes(results), aboutPeaks(results), Ratios.about(results))
        .strip();
  }

  /** Says, for a caption, what the peaks count, and whether any rows lack the resident one. */
  private static String aboutPeaks(Table rows) {
    Table lacking =
        rows.where(
            row ->
                !row.text("peak_bytes").isEmpty() && row.textIfPresent("resident_bytes").isEmpty());
    String anonymous =
        "Memory is the peak of the process. Anonymous memory leaves out mapped files and shared memory";
    if (!hasResident(rows)) {
      return anonymous + "; the resident peak was not recorded.";
    }
    return anonymous
        + ", and resident memory includes them."
        + (lacking.rows().isEmpty() ? "" : " For some jobs the resident peak was not recorded.");
  }

  /** Returns a table of the ratio, the time and the peaks for each value of a swept variable. */
  static Table byVariable(Table results, Column swept) {
    return results.show(
        Column.DATASET,
        Field.of("Parser", row -> row.text("algorithm") + Conditions.suffix(row)),
        swept,
        Column.Z,
        Column.PHRASES,
        Column.RATIO,
        Column.SECONDS,
        Column.PEAK_BYTES.inMebibytes(),
        Column.PEAK_PER_BYTE,
        Column.RESIDENT_BYTES.inMebibytes(),
        Column.TEMP_BYTES,
        Column.STATUS);
  }

  /** Returns a table of every job, with one more field that suits the experiment. */
  static Table table(Table results, Field more) {
    return results.show(
        Column.DATASET,
        Column.N.inMebibytes(),
        Experiment.PARSER,
        BUDGET,
        Column.ELL.inMebibytes(),
        Column.Z,
        Ratios.PHRASES,
        Column.OWN_RATIO,
        Column.SECONDS,
        more,
        Column.PEAK_BYTES.inMebibytes(),
        Column.PEAK_PER_BYTE,
        Column.RESIDENT_BYTES.inMebibytes(),
        Column.TEMP_BYTES,
        Column.STATUS);
  }
}
