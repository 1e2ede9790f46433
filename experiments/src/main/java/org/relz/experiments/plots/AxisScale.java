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
  // If the greatest value is less than this many times the least, a logarithmic axis would have too
  // few ticks, and a linear one is drawn.
  private static final double LEAST_LOGARITHMIC_SPAN = 5;
  private static final double MARGIN = 0.06;

  /** Returns the range that shows all values and the axis's limits, with a margin at both ends. */
  static AxisScale of(Figure.Axis axis, Stream<Spread> values) {
    DoubleSummaryStatistics all =
        DoubleStream.concat(
                values.flatMapToDouble(each -> DoubleStream.of(each.least(), each.greatest())),
                axis.limits().stream().mapToDouble(Figure.Limit::value))
            .summaryStatistics();
    double min = all.getMin();
    double max = all.getMax();
    if (axis.spacing() == Figure.Axis.Spacing.LOGARITHMIC
        && min > 0
        && max >= LEAST_LOGARITHMIC_SPAN * min) {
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

  /** Returns the label of a tick, which is empty if the tick gets only a grid line. */
  String label(double tick) {
    if (logarithmic) {
      // XChart has ticks at 1, 2, ..., 9 times each power of ten. The more powers, the fewer fit.
      double powers = Math.log10(high / low);
      List<Integer> digits =
          powers < 2.8 ? List.of(1, 2, 5) : powers < 4.4 ? List.of(1, 3) : List.of(1);
      BigDecimal value = new BigDecimal(tick, new MathContext(1)).stripTrailingZeros();
      return digits.contains(value.unscaledValue().intValue()) ? value.toPlainString() : "";
    }
    BigDecimal value = new BigDecimal(tick, new MathContext(12)).stripTrailingZeros();
    if (axis.spacing() == Figure.Axis.Spacing.COUNTING) {
      // XChart draws no ticks at all if both ends of the axis have the same label.
      return value.scale() <= 0 || tick == low ? value.toPlainString() : "";
    }
    // All labels get the decimals that a step of a fifth of the axis needs: 1.0, 1.5, 2.0.
    int decimals = (int) Math.ceil(-Math.log10((high - low) / 5));
    return value.setScale(Math.max(decimals, value.scale())).toPlainString();
  }
}
