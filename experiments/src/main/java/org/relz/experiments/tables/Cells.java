package org.relz.experiments.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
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

  /** Writes bytes in MiB, the unit of the plots' axes, without the unit. */
  public static String mebibytes(double bytes) {
    return significant(bytes / Sizes.MIB);
  }

  public static boolean timedOut(Row row) {
    return row.text("status").equals("timeout");
  }

  /** Writes how a job ended, and the cause if it did not end well. */
  static String status(Row row) {
    String status = row.text("status");
    String detail = row.textIfPresent("detail");
    double limit = row.numberIfPresent("limit_seconds");
    if (timedOut(row) && Double.isFinite(limit)) {
      return "timed out after "
          + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
          + " s";
    }
    return (status.equals("skipped") ? "not run" : status)
        + (detail.isEmpty() ? "" : ": " + detail);
  }

  /** Says, for a caption, what the times of these rows are. */
  public static String aboutTimes(Table rows) {
    Table timed = rows.where(row -> Double.isFinite(row.number("seconds")));
    Table old = timed.where(row -> row.textIfPresent("seconds_median").isEmpty());
    Table medians = timed.where(row -> !row.textIfPresent("seconds_median").isEmpty());
    List<String> sentences = new ArrayList<>();
    if (medians.max("shots") == 1) {
      sentences.add("Each time is of one run.");
    } else if (!medians.rows().isEmpty()) {
      sentences.add(
          "A time is the median of %s runs, with the least and the greatest."
              .formatted(String.join(" or ", medians.valuesIfPresent("shots"))));
    }
    if (!old.rows().isEmpty()) {
      sentences.add(
          (medians.rows().isEmpty() ? "The times were" : "Some times were")
              + " taken by an earlier release, as means of three runs if short, and else as single"
              + " runs without a warm-up.");
    }
    return String.join(" ", sentences);
  }
}
