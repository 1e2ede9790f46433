package org.relz.codec.measures;

import java.util.Map;
import java.util.TreeMap;

/** Counts how often each LCP value occurs, a whole range of values at a time. */
final class LcpHistogram {
  // Entry v is the count of the value v, less the count of v - 1.
  private final long[] steps;

  // The same for the values past that array, where a missing entry is 0.
  private final Map<Long, Long> highSteps = new TreeMap<>();
  private final boolean countsAll;

  private LcpHistogram(int bound, boolean countsAll) {
    steps = new long[bound];
    this.countsAll = countsAll;
  }

  /** Returns a histogram of the values below a bound, which ignores the rest. */
  static LcpHistogram below(int bound) {
    return new LcpHistogram(bound, false);
  }

  /** Returns a histogram of all values. Only a few ranges should start or end past the bound. */
  static LcpHistogram mostlyBelow(int bound) {
    return new LcpHistogram(bound, true);
  }

  /** Counts each value from {@code least} to {@code greatest} once. */
  void add(long least, long greatest) {
    step(least, 1);
    step(greatest + 1, -1);
  }

  private void step(long value, long change) {
    if (value < steps.length) {
      steps[(int) value] += change;
    } else if (countsAll) {
      highSteps.merge(value, change, Long::sum);
    }
  }

  /** Returns the largest d_k / k that the counted values give; see {@link SubstringComplexity}. */
  double delta() {
    double delta = 0;
    long count = 0;
    long valuesBelowK = 0;
    for (int k = 1; k <= steps.length; k++) {
      count += steps[k - 1];
      valuesBelowK += count;
      delta = Math.max(delta, (double) (valuesBelowK - (k - 1)) / k);
    }
    // From one step to the next d_k is linear in k, so d_k / k is largest at one of the two.
    long k = steps.length;
    for (Map.Entry<Long, Long> step : highSteps.entrySet()) {
      valuesBelowK += count * (step.getKey() - k);
      k = step.getKey();
      delta = Math.max(delta, (double) (valuesBelowK - (k - 1)) / k);
      count += step.getValue();
    }
    return delta;
  }
}
