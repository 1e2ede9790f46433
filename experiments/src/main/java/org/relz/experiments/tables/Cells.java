package org.relz.experiments.tables;

import java.util.Locale;
import org.relz.frontend.input.Sizes;

/** Numbers as people read them. A value that was not measured is an empty cell. */
public final class Cells {
  private Cells() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "";
  }

  /** Rounds to three significant digits. */
  public static String significant(double value) {
    return Double.isFinite(value)
        ? fixed(
            value, value == 0 ? 0 : Math.max(0, 2 - (int) Math.floor(Math.log10(Math.abs(value)))))
        : "";
  }

  public static String size(double bytes) {
    return Double.isFinite(bytes) ? Sizes.format((long) bytes) : "";
  }

  /** Writes a column of seconds with the error from the column beside it. */
  public static String seconds(Row row, String column) {
    double error = row.number(column + "_error");
    return fixed(row.number(column), 2) + (Double.isNaN(error) ? "" : " ± " + fixed(error, 2));
  }
}
