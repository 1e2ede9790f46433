package org.relz.experiments.plots;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The range, the scale and the ticks of an axis, chosen for its values. */
final class Ruler {
  // Over a narrower range than this a logarithmic axis has too few ticks.
  private static final double WIDE = 5;
  private static final int MOST_TICKS = 7;
  private static final double MARGIN = 0.06;
  private static final List<Integer> ROUND = List.of(1, 2, 5);

  private final Figure.Axis axis;
  private final boolean logarithmic;
  // On the scale of the axis.
  private final double low;
  private final double high;

  Ruler(Figure.Axis axis, DoubleSummaryStatistics values) {
    this.axis = axis;
    logarithmic =
        axis.spacing() == Figure.Axis.Spacing.LOGARITHMIC
            && values.getMin() > 0
            && values.getMax() >= WIDE * values.getMin();
    double min = scaled(values.getMin());
    double max = scaled(values.getMax());
    double margin = MARGIN * (max > min ? max - min : Math.max(1e-9, Math.abs(max)));
    low = min - margin;
    high = max + margin;
  }

  private double scaled(double value) {
    return logarithmic ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
  }

  String label() {
    return axis.label() + (logarithmic ? " (log scale)" : "");
  }

  /** Returns where a value lies, from 0 to 1. The end of an error bar is kept inside. */
  double place(double value) {
    return Math.max(0, Math.min(1, (scaled(value) - low) / (high - low)));
  }

  /** Returns a few round values. */
  List<BigDecimal> ticks() {
    if (logarithmic) {
      List<BigDecimal> all =
          roundValues((int) Math.floor(low), (int) Math.ceil(high)).filter(this::shows).toList();
      return all.size() <= MOST_TICKS + 1
          ? all
          : all.stream().filter(tick -> tick.unscaledValue().intValue() == 1).toList();
    }
    double least =
        Math.max((high - low) / MOST_TICKS, axis.spacing() == Figure.Axis.Spacing.COUNTING ? 1 : 0);
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        roundValues(power, power + 1)
            .filter(value -> value.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue()),
            (long) Math.floor(high / step.doubleValue()))
        .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
        .toList();
  }

  private static Stream<BigDecimal> roundValues(int firstPower, int lastPower) {
    return IntStream.rangeClosed(firstPower, lastPower)
        .boxed()
        .flatMap(power -> ROUND.stream().map(digit -> BigDecimal.valueOf(digit, -power)));
  }

  private boolean shows(BigDecimal value) {
    return scaled(value.doubleValue()) >= low && scaled(value.doubleValue()) <= high;
  }
}
