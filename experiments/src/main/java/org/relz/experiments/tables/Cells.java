package org.relz.experiments.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** Joins the sentences of a caption, any of which may be empty. */
  public static String sentences(String... sentences) {
    return String.join(" ", sentences).strip().replaceAll(" {2,}", " ");
  }

  /** Names, for a caption, the algorithms that have no point because a job did not finish. */
  public static String aboutUnfinished(Table rows) {
    Table unfinished = rows.where(row -> !row.text("status").matches("ok|unchecked"));
    String names =
        unfinished.groupBy("dataset").entrySet().stream()
            .map(
                dataset ->
                    String.join(", ", dataset.getValue().groupBy(Cells::subject).keySet())
                        + " on "
                        + dataset.getKey())
            .collect(Collectors.joining("; "));
    return names.isEmpty() ? "" : "Some jobs did not finish, and have no point: " + names + ".";
  }

  private static String subject(Row row) {
    return row.textIfPresent("algorithm")
        + row.textIfPresent("compressor")
        + row.textIfPresent("program");
  }

  /** Says, for a caption, what the times of these rows are. */
  public static String aboutTimes(Table rows) {
    Table timed = rows.where(row -> Double.isFinite(row.number("seconds")));
    Table medians = timed.where(row -> !row.textIfPresent("seconds_median").isEmpty());
    Set<String> shots = medians.where(row -> row.number("shots") > 1).valuesIfPresent("shots");
    List<String> sentences = new ArrayList<>();
    if (!shots.isEmpty()) {
      sentences.add(
          "A time is the median of %s runs, with the least and the greatest."
              .formatted(String.join(" or ", shots)));
      double shortest = medians.where(row -> row.number("shots") == 1).min("seconds");
      if (Double.isFinite(shortest)) {
        sentences.add(shortest >= 60 ? "Jobs of over a minute ran once." : "Some jobs ran once.");
      }
    } else if (!medians.rows().isEmpty()) {
      sentences.add("Each time is of one run.");
    }
    if (timed.valuesIfPresent("timed_as").size() > 1) {
      Table programs = timed.where(row -> row.textIfPresent("timed_as").equals("process"));
      sentences.add(
          "The times of %s are of whole processes; the others leave out the start of the JVM and a warm-up."
              .formatted(
                  String.join(
                      " and ",
                      programs.groupBy(row -> subject(row).replaceFirst(" \\(.*", "")).keySet())));
    }
    if (medians.rows().size() < timed.rows().size()) {
      sentences.add(
          (medians.rows().isEmpty() ? "The times" : "Some times")
              + " have no recorded spread: each is of a single run, or the mean of three.");
    }
    return String.join(" ", sentences);
  }
}
