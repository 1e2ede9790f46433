package org.relz.parsers.refine;

import java.util.Arrays;

/**
 * The lengths k at which the text is indexed. They follow the lengths of the phrases, where most
 * matches are decided: about 6 to 20 for English and 11 to 21 for DNA. The longer ones are taken at
 * every second or fourth position only, since a long match has room for the slack.
 */
final class GramLengths {
  private static final int LONGEST = 24;
  // For all levels but the last: the share of short phrases that k reaches, and the most it may be.
  private static final double[] QUANTILES = {0.15, 0.4, 0.6, 0.75};
  private static final int[] CAPS = {14, 16, 18, 20};
  private static final int LAST_STEP = 7;

  final int[] strides = {1, 1, 2, 2, 4};
  final int[] lengths = new int[strides.length];

  /** Counts phrases by length. */
  static final class Histogram {
    private final long[] counts = new long[LONGEST + 1];

    void add(long length) {
      counts[(int) Math.min(LONGEST, length)]++;
    }
  }

  GramLengths(Histogram histogram) {
    long total = Arrays.stream(histogram.counts, 0, LONGEST).sum();
    int length = 0;
    long seen = 0;
    int previous = 2;
    for (int level = 0; level < QUANTILES.length; level++) {
      while (seen < QUANTILES[level] * total) {
        seen += histogram.counts[length++];
      }
      lengths[level] = Math.max(previous + 1, Math.min(length, CAPS[level]));
      previous = lengths[level];
    }
    lengths[QUANTILES.length] = Math.min(LONGEST, previous + LAST_STEP);
  }

  int levels() {
    return lengths.length;
  }

  int longest() {
    return lengths[lengths.length - 1];
  }
}
