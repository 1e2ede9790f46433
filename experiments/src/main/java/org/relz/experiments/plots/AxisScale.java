package org.relz.experiments.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relz.experiments.tables.Spread;

/** The range of an axis, and the labels of the ticks that XChart puts on it. */
record AxisScale(Figure.Axis axis, boolean logarithmic, double low, double high) {
  // If the greatest value is less than this many times the least, a linear axis is as good.
  private static final double LEAST_LOGARITHMIC_SPAN = 5;
  // A logarithmic axis is extended to this factor, so that it has at least two ticks.
  private static final double SHORTEST_LOGARITHMIC_AXIS = 3;
  private static final double MARGIN = 0.06;

  /** Tells whether any of the siblings, given by their values, needs a logarithmic axis. */
  static boolean isLogarithmic(Figure.Axis axis, List<DoubleSummaryStatistics> siblings) {
    return axis.spacing() == Figure.Axis.Spacing.LOGARITHMIC
        && siblings.stream().allMatch(values -> values.getMin() > 0)
        && siblings.stream()
            .anyMatch(values -> values.getMax() >= LEAST_LOGARITHMIC_SPAN * values.getMin());
  }

  /** Returns the least and the greatest of some values and the axis's limits. */
  static DoubleSummaryStatistics extent(Figure.Axis axis, Stream<Spread> values) {
    return DoubleStream.concat(
            values.flatMapToDouble(each -> DoubleStream.of(each.least(), each.greatest())),
            axis.limits().stream().mapToDouble(Figure.Limit::value))
        .summaryStatistics();
  }

  /** Returns the range that shows an extent, with a margin at both ends. */
  static AxisScale of(Figure.Axis axis, DoubleSummaryStatistics extent, boolean logarithmic) {
    double min = extent.getMin();
    double max = extent.getMax();
    if (logarithmic) {
      max = Math.max(max, SHORTEST_LOGARITHMIC_AXIS * min);
      double factor = Math.pow(max / min, MARGIN);
      return new AxisScale(axis, true, min / factor, max * factor);
    }
    double span = max - min > 1e-6 * Math.abs(max) ? max - min : max == 0 ? 1 : Math.abs(max);
    double margin =
        Math.max(MARGIN * span, axis.spacing() == Figure.Axis.Spacing.COUNTING ? 0.6 : 0);
    return new AxisScale(axis, false, min - margin, max + margin);
  }

  String title() {
    return axis.label() + (logarithmic ? " (log scale)" : "");
  }

  /**
   * Returns the label of a tick, which is empty if the tick gets only a grid line.
   *
   * @param room how many labels fit along the axis
   */
  String label(double tick, double room) {
    if (logarithmic) {
      // XChart has ticks at 1, 2, ..., 9 times each power of ten. The closest two labels of each
      // list, such as 5 and 7, must have room.
      double least = Math.pow(high / low, 1 / room);
      List<Integer> digits =
          least < 1.4
              ? List.of(1, 2, 3, 5, 7)
              : least < 2 ? List.of(1, 2, 5) : least < 3 ? List.of(1, 3) : List.of(1);
      BigDecimal value = new BigDecimal(tick, new MathContext(1)).stripTrailingZeros();
      return digits.contains(value.unscaledValue().intValue()) ? brief(value) : "";
    }
    BigDecimal value = new BigDecimal(tick, new MathContext(12)).stripTrailingZeros();
    if (axis.spacing() == Figure.Axis.Spacing.COUNTING) {
      boolean isWhole = value.scale() <= 0;
      if (isWhole && !axis.words().isEmpty()) {
        return tick >= 0 && tick < axis.words().size() ? axis.words().get(value.intValue()) : "";
      }
      // XChart draws no ticks at all if both ends of the axis have the same label.
      return isWhole ? value.toPlainString() : tick == low ? " " : "";
    }
    // All labels get the decimals that a step of a fifth of the axis needs: 1.0, 1.5, 2.0.
    int decimals = (int) Math.ceil(-Math.log10((high - low) / 5));
    return decimals <= 0
        ? brief(value)
        : value.setScale(Math.max(decimals, value.scale())).toPlainString();
  }

  /** Writes 20000 as 20k and 1500000 as 1.5M. */
  private static String brief(BigDecimal value) {
    int thousands =
        value.abs().doubleValue() < 1e4
            ? 0
            : Math.min(3, (value.precision() - value.scale() - 1) / 3);
    return value.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + List.of("", "k", "M", "G").get(thousands);
  }
}
