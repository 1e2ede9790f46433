package org.relz.experiments.paper;

import java.util.List;
import java.util.Set;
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

  static final Figure.Axis RESIDENT_AXIS = Figure.Axis.log("resident peak in MiB");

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
    return rows.spread(row -> Spread.ofTime(row, "seconds").median());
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

  /** A job that timed out has no ratio, and so no place in a panel. The title names it. */
  static String titleWithTimeOuts(Table rows, String column) {
    Set<String> timedOut = rows.where("status", "timeout").groupBy(column).keySet();
    return Curves.title(rows)
        + (timedOut.isEmpty() ? "" : "; timed out: " + String.join(", ", timedOut));
  }

  /** Returns the axis of anonymous memory, with a line for each budget of the rows. */
  static Figure.Axis anonymousAxis(Table rows) {
    return Figure.Axis.log("anonymous peak in MiB")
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

  static double anonymousMebibytes(Row row) {
    return row.number("peak_bytes") / Sizes.MIB;
  }

  static double residentMebibytes(Row row) {
    return row.numberIfPresent("resident_bytes") / Sizes.MIB;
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
                Double.isFinite(anonymousMebibytes(row)) && Double.isNaN(residentMebibytes(row)));
    String anonymous = "Anonymous memory leaves out mapped files and shared memory";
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
        Column.RATIO,
        Column.SECONDS,
        Column.PEAK_BYTES.inMebibytes(),
        Column.RESIDENT_BYTES.inMebibytes(),
        Column.STATUS);
  }

  static Table table(Table results) {
    return results.show(
        Column.DATASET,
        Column.N.inMebibytes(),
        Experiment.PARSER,
        BUDGET,
        Column.ELL.inMebibytes(),
        Column.OWN_RATIO,
        Column.SECONDS,
        Field.significant(
            "Seconds per MiB", row -> Column.SECONDS.spread(row).median() / mebibytes(row, "n")),
        Column.PEAK_BYTES.inMebibytes(),
        Column.RESIDENT_BYTES.inMebibytes(),
        Column.STATUS);
  }
}
