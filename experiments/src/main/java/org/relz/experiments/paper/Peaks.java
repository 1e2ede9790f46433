package org.relz.experiments.paper;

import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** The two peaks of a job's memory: the anonymous one, and the whole resident one. */
final class Peaks {
  static final Figure.Axis RESIDENT_AXIS = Figure.Axis.log("resident peak in MiB");

  private Peaks() {}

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

  /** Says, for a caption, what the peaks count, and whether any rows lack the resident one. */
  static String about(Table rows) {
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
}
