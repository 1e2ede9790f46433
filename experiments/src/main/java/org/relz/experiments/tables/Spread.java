package org.relz.experiments.tables;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The median, the least and the greatest of some values; all NaN if there is none. */
public record Spread(double median, double least, double greatest) {
  public static Spread of(double value) {
    return new Spread(value, value, value);
  }

  /** Ignores the values that are not finite. */
  public static Spread of(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    int last = sorted.length - 1;
    return last < 0
        ? of(Double.NaN)
        : new Spread((sorted[last / 2] + sorted[sorted.length / 2]) / 2, sorted[0], sorted[last]);
  }

  /**
   * Reads the time in a column such as {@code seconds}. Results of the first two releases have only
   * the mean, which then stands alone.
   */
  public static Spread ofTime(Row row, String column) {
    double median = row.numberIfPresent(column + "_median");
    return Double.isNaN(median)
        ? of(row.number(column))
        : new Spread(median, row.number(column + "_min"), row.number(column + "_max"));
  }

  /** Returns the cells that {@link #ofTime} reads. */
  public Row cells(String column) {
    return Row.empty()
        .with(column + "_median", median)
        .with(column + "_min", least)
        .with(column + "_max", greatest);
  }

  public Spread dividedBy(double divisor) {
    return new Spread(median / divisor, least / divisor, greatest / divisor);
  }

  /** Writes "1.5 (1.4–1.9)", or the median alone if all values are equal. */
  public String format(DoubleFunction<String> number) {
    return number.apply(median)
        + (least < greatest ? " (" + number.apply(least) + "–" + number.apply(greatest) + ")" : "");
  }
}
