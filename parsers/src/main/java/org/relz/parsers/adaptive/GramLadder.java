package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * The lengths k at which the {@link GramIndexer} looks positions up. A <i>level</i> is an index
 * into these lengths, which rise. The <i>first</i> level is the one at which every position starts.
 * Both adapt to the text: the lengths to its alphabet, and the first level to the length of its
 * matches.
 */
final class GramLadder {
  /**
   * The levels for one kind of text.
   *
   * @param lengths the k of each level
   * @param strides a level enters only the addresses that are multiples of its stride. A long match
   *     has many k-grams by which it can be found, so the high levels can afford to skip some.
   */
  @SuppressWarnings("ArrayRecordComponent") // The arrays never leave this class.
  private record Levels(int[] lengths, int[] strides) {}

  // Over a large alphabet, as in prose or code, the lengths of matches spread widely.
  private static final Levels TEXT =
      new Levels(new int[] {1, 2, 3, 4, 6, 8, 12, 18, 32}, new int[] {1, 1, 1, 1, 1, 1, 1, 2, 4});

  // Over a small one, as in DNA, most matches are chance ones of about log n symbols.
  private static final Levels DNA =
      new Levels(
          new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 16, 24},
          new int[] {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 4, 4});

  // One position in SAMPLE_STEP is sampled. If SAMPLES samples in a row have at most
  // MOST_DNA_SYMBOLS distinct symbols, the DNA levels follow.
  private static final int MOST_DNA_SYMBOLS = 10;
  private static final int SAMPLE_STEP = 8;
  private static final int SAMPLES = 64;

  // The first level is reconsidered each time this many positions have been counted.
  private static final int POSITIONS_PER_MOVE = 256;

  // The first level moves down if more than MOST_NEW_PERCENT of the k-grams are new at it. It
  // moves up if fewer than FEWEST_NEW_PERCENT are new at the level above. It thus stays near the
  // median, where most positions need only one more look-up, upwards or downwards.
  private static final int FEWEST_NEW_PERCENT = 50;
  private static final int MOST_NEW_PERCENT = 60;

  private final byte[] seen = new byte[256];
  private int symbols;
  private int samples;

  // The positions since the first level was reconsidered, and how many were new at it and above it.
  private int counted;
  private int newAtFirst;
  private int newAtSecond;

  private final boolean followsAlphabet;
  private Levels levels;
  private int first;

  /** Makes the ladder that a value of {@link Tuning#GRAM_LADDER} names. */
  GramLadder(String choice) {
    followsAlphabet = choice.equals("auto");
    levels = choice.equals("dna") ? DNA : TEXT;
  }

  int levels() {
    return levels.lengths.length;
  }

  int length(int level) {
    return levels.lengths[level];
  }

  int stride(int level) {
    return levels.strides[level];
  }

  int first() {
    return first;
  }

  /**
   * Switches to the levels that suit the symbols of a batch, and keeps the first k as near as it
   * can.
   */
  void suitAlphabet(byte[] text, long[] queries, int count) {
    for (int i = 0; followsAlphabet && i < count; i += SAMPLE_STEP, samples++) {
      // The first two bytes have chosen the part, so they are no fair sample.
      int symbol = text[GramIndexer.offset(queries[i]) + 2] & 0xff;
      symbols += 1 - seen[symbol];
      seen[symbol] = 1;
    }
    if (samples < SAMPLES) {
      return;
    }
    int k = length(first);
    levels = symbols <= MOST_DNA_SYMBOLS ? DNA : TEXT;
    Arrays.fill(seen, (byte) 0);
    symbols = 0;
    samples = 0;
    first = 0;
    while (canRise() && length(first + 1) <= k) {
      first++;
    }
  }

  /**
   * Adjusts the first level, given how many of the {@code count} positions of a batch were new at
   * it, and at the level above it.
   */
  void moveFirst(int count, int missedAtFirst, int missedAtSecond) {
    counted += count;
    newAtFirst += missedAtFirst;
    newAtSecond += missedAtSecond;
    if (counted < POSITIONS_PER_MOVE) {
      return;
    }
    if (100 * newAtFirst > MOST_NEW_PERCENT * counted && first > 0) {
      first--;
    } else if (100 * newAtSecond < FEWEST_NEW_PERCENT * counted && canRise()) {
      first++;
    }
    counted = 0;
    newAtFirst = 0;
    newAtSecond = 0;
  }

  /** The first level must have a stride of 1, so that every position can be entered. */
  private boolean canRise() {
    return first + 1 < levels() && stride(first + 1) == 1;
  }
}
