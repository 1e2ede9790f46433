package org.relz.parsers.refine;

import java.util.Arrays;

/**
 * The lengths k at which the text is indexed. They follow the lengths of the phrases, where most
 * matches are decided: about 6 to 19 for English and 11 to 20 for DNA. The longer ones are taken at
 * every second or fourth position only, since a long match has room for the slack.
 */
final class GramLengths {
  private static final int LONGEST = 24;
  // For all levels but the last: the share of short phrases that k reaches, and the most it may be.
  private static final double[] QUANTILES = {0.15, 0.4, 0.6, 0.75};
  private static final int[] CAPS = {14, 16, 18, 20};
  private static final int LAST_STEP = 7;

  // Phrases at least this long, and all of nearly one length, are chance matches in a small
  // alphabet.
  private static final int CHANCE_LENGTH = 9;

  final int[] lengths;
  final int[] strides;
  // By the length of a match: how many levels are no longer.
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
