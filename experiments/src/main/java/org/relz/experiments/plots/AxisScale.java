package org.relz.experiments.plots;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The range, the scale and the ticks of an axis, chosen for its values. */
final class AxisScale {
  // If the greatest value is less than this many times the least, a logarithmic axis would have too
  // few ticks, and a linear one is drawn.
  private static final double LEAST_LOGARITHMIC_SPAN = 5;
  private static final int MOST_TICKS = 7;
  private static final double MARGIN = 0.06;
  private static final List<Integer> ROUND = List.of(1, 2, 5);

  private final Figure.Axis axis;
  private final boolean logarithmic;
  // The ends of the axis: values on a linear axis, and their logarithms on a logarithmic one.
  private final double low;
  private final double high;

  AxisScale(Figure.Axis axis, DoubleSummaryStatistics values) {
    this.axis = axis;
    logarithmic =
        axis.spacing() == Figure.Axis.Spacing.LOGARITHMIC
            && values.getMin() > 0
            && values.getMax() >= LEAST_LOGARITHMIC_SPAN * values.getMin();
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

  /** Returns where a value lies on the axis, from 0 to 1. A value beyond an end gets that end. */
  double place(double value) {
    return Math.max(0, Math.min(1, (scaled(value) - low) / (high - low)));
  }

  /** Returns the values that get a grid line and a label. */
  List<BigDecimal> ticks() {
    if (logarithmic) {
      return logarithmicTicks();
    }
    double least =
        Math.max((high - low) / MOST_TICKS, axis.spacing() == Figure.Axis.Spacing.COUNTING ? 1 : 0);
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        multiplesOfPowers(ROUND, power, power + 1)
            .filter(value -> value.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue()),
            (long) Math.floor(high / step.doubleValue()))
        .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
        .toList();
  }

  /** Takes the densest of 1, 2, 5, 10; then 1, 3, 10; then 1, 10, 100 whose labels have room. */
  private List<BigDecimal> logarithmicTicks() {
    List<BigDecimal> ticks = List.of();
    for (List<Integer> digits : List.of(ROUND, List.of(1, 3), List.of(1))) {
      ticks =
          multiplesOfPowers(digits, (int) Math.floor(low), (int) Math.ceil(high))
              .filter(this::shows)
              .toList();
      if (ticks.size() <= MOST_TICKS + 1) {
        break;
      }
    }
    return ticks;
  }

  /** Returns each digit times each power of ten in a range, in ascending order. */
  private static Stream<BigDecimal> multiplesOfPowers(
      List<Integer> digits, int firstPower, int lastPower) {
    return IntStream.rangeClosed(firstPower, lastPower)
        .boxed()
        .flatMap(power -> digits.stream().map(digit -> BigDecimal.valueOf(digit, -power)));
  }

  private boolean shows(BigDecimal value) {
    return scaled(value.doubleValue()) >= low && scaled(value.doubleValue()) <= high;
  }
}
