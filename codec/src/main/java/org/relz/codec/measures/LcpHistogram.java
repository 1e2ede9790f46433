package org.relz.codec.measures;

/** Counts how often each LCP value below a bound occurs, a whole range of values at a time. */
final class LcpHistogram {
  // Entry v is the count of the value v, less the count of v - 1.
  private final long[] steps;

  LcpHistogram(int bound) {
    steps = new long[bound];
  }

  /** Counts each value from {@code least} to {@code greatest} once. */
  void add(long least, long greatest) {
    if (least < steps.length) {
      steps[(int) least]++;
    }
    if (greatest + 1 < steps.length) {
      steps[(int) greatest + 1]--;
    }
  }

  /** Returns the largest d_k / k for k up to the bound; see {@link SubstringComplexity}. */
  double delta() {
    double delta = 0;
    long count = 0;
    long valuesBelowK = 0;
    for (int k = 1; k <= steps.length; k++) {
      count += steps[k - 1];
      valuesBelowK += count;
      delta = Math.max(delta, (double) (valuesBelowK - (k - 1)) / k);
    }
    return delta;
  }
}
