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
   * Reads a column such as {@code seconds} with its companions {@code _median}, {@code _min} and
   * {@code _max}. Where a row lacks them, the column's own number stands in.
   */
  public static Spread of(Row row, String column) {
    double median = orElse(row.numberIfPresent(column + "_median"), row.number(column));
    return new Spread(
        median,
        orElse(row.numberIfPresent(column + "_min"), median),
        orElse(row.numberIfPresent(column + "_max"), median));
  }

  private static double orElse(double value, double other) {
    return Double.isNaN(value) ? other : value;
  }

  /** Returns the cells that {@link #of(Row, String)} reads. */
  public Row cells(String column) {
    return Row.empty()
        .with(column, median)
        .with(column + "_median", median)
        .with(column + "_min", least)
        .with(column + "_max", greatest);
  }

  public Spread dividedBy(double divisor) {
    return new Spread(median / divisor, least / divisor, greatest / divisor);
  }

  /** Writes "1.5 (1.4–1.9)", or the median alone if all three would read the same. */
  public String format(DoubleFunction<String> number) {
    String from = number.apply(least);
    String to = number.apply(greatest);
    return number.apply(median) + (from.equals(to) ? "" : " (" + from + "–" + to + ")");
  }
}
