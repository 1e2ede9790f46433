package org.relz.experiments.tables;

import java.math.BigDecimal;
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

  /** Writes a column of seconds as mean ± error, with the error from {@code column_error}. */
  public static String seconds(Row row, String column) {
    double error = row.number(column + "_error");
    return fixed(row.number(column), 2) + (Double.isNaN(error) ? "" : " ± " + fixed(error, 2));
  }

  /** Writes how a job ended. A time-out gives its limit, and a skipped job the reason. */
  public static String status(Row row) {
    String status = row.text("status");
    double limit = row.numberIfPresent("limit_seconds");
    if (status.equals("timeout") && Double.isFinite(limit)) {
      return "timed out after "
          + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
          + " s";
    }
    return status.equals("skipped") ? "not run: " + row.textIfPresent("detail") : status;
  }
}
