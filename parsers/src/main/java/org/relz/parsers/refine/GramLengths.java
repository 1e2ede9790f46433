package org.relz.parsers.refine;

import java.util.Arrays;

/**
 * The lengths k at which the text is indexed. A <i>level</i> is an index into these lengths, which
 * rise. They are taken from the lengths of ReLZ's phrases, since better matches are mostly about
 * that long: about 6 to 19 for English, and 11 to 20 for DNA.
 */
final class GramLengths {
  // The greatest k. A phrase is short if it has fewer bytes than this.
  private static final int LONGEST = 24;
  // The k of level i is just above the quantile QUANTILES[i] of the short phrases' lengths, and at
  // most CAPS[i]. One more level lies LAST_STEP above the last of these.
  private static final double[] QUANTILES = {0.15, 0.4, 0.6, 0.75};
  private static final int[] CAPS = {14, 16, 18, 20};
  private static final int LAST_STEP = 7;

  // If the quantiles are consecutive and at least CHANCE_LENGTH, the phrases are chance matches
  // over a small alphabet, as in DNA. Three levels with wider strides then suffice.
  private static final int CHANCE_LENGTH = 9;

  /** The k of each level. */
  final int[] lengths;

  /**
   * A level indexes only the positions that are multiples of its stride. A long match has many
   * k-grams by which it can be found, so the high levels can afford to skip some.
   */
  final int[] strides;

  // levelsWithin[m] is the number of levels whose k is at most m.
  private final int[] levelsWithin = new int[LONGEST + 1];

  /** Counts phrases by length. */
  static final class Histogram {
    private final long[] counts = new long[LONGEST + 1];

    void add(long length) {
      counts[(int) Math.min(LONGEST, length)]++;
    }
  }

  GramLengths(Histogram histogram) {
    int[] found = quantiles(histogram);
    int first = found[0];
    int last = found[found.length - 1];
    if (first >= CHANCE_LENGTH && last - first < found.length) {
      lengths = new int[] {first, first + 2, first + 2 + LAST_STEP};
      strides = new int[] {2, 2, 4};
    } else {
      lengths = Arrays.copyOf(found, found.length + 1);
      lengths[found.length] = Math.min(LONGEST, last + LAST_STEP);
      strides = new int[] {1, 1, 2, 2, 4};
    }
    Arrays.setAll(
        levelsWithin, match -> (int) Arrays.stream(lengths).filter(k -> k <= match).count());
  }

  private static int[] quantiles(Histogram histogram) {
    long total = Arrays.stream(histogram.counts, 0, LONGEST).sum();
    int[] found = new int[QUANTILES.length];
    int length = 0;
    long seen = 0;
    int previous = 2;
    for (int level = 0; level < found.length; level++) {
      while (seen < QUANTILES[level] * total) {
        seen += histogram.counts[length++];
      }
      found[level] = Math.max(previous + 1, Math.min(length, CAPS[level]));
      previous = found[level];
    }
    return found;
  }

  /** Returns the first level whose k-grams are longer than a match; {@link #levels} if none is. */
  int levelAbove(long match) {
    return levelsWithin[(int) Math.max(0, Math.min(LONGEST, match))];
  }

  int levels() {
    return lengths.length;
  }

  int longest() {
    return lengths[lengths.length - 1];
  }
}
