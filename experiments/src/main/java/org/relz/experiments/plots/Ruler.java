package org.relz.experiments.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;

/** The range, the scale and the tick labels of an axis, chosen for its values. */
final class Ruler {
  // Over a narrower range than this a logarithmic axis has too few ticks.
  private static final double WIDE = 5;
  // Over a wider range than this only the powers of ten have room for a label.
  private static final double CROWDED = 400;
  private static final double ROOM = 1.25;

  private final String label;
  private final boolean logarithmic;
  private final boolean counting;
  private final double low;
  private final double high;

  Ruler(Figure.Axis axis, DoubleSummaryStatistics values) {
    double min = values.getMin();
    double max = values.getMax();
    logarithmic = axis.spacing() == Figure.Axis.Spacing.LOGARITHMIC && min > 0 && max >= WIDE * min;
    counting = axis.spacing() == Figure.Axis.Spacing.COUNTING;
    label = axis.label() + (logarithmic ? " (log scale)" : "");
    double room = max > min ? (max - min) / 50 : Math.max(Math.abs(max) / 10, 1e-9);
    low = logarithmic ? min / ROOM : min - room;
    high = logarithmic ? max * ROOM : max + room;
  }

  String label() {
    return label;
  }

  boolean isLogarithmic() {
    return logarithmic;
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /** Keeps the end of an error bar inside the chart. */
  double clip(double value) {
    return Math.max(low, Math.min(high, value));
  }

  String tick(double value) {
    BigDecimal rounded =
        BigDecimal.valueOf(Math.abs(value) < (high - low) * 1e-12 ? 0 : value)
            .round(new MathContext(7))
            .stripTrailingZeros();
    String digits = rounded.unscaledValue().toString();
    boolean shown =
        logarithmic
            ? digits.matches(high > CROWDED * low ? "1" : "[125]")
            : !counting || rounded.scale() <= 0;
    return shown ? rounded.toPlainString() : " ";
  }
}
