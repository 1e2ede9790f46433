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

  // A batch gets the DNA levels if its sample, one position in SAMPLE_STEP, has at most
  // MOST_DNA_SYMBOLS distinct symbols.
  private static final int MOST_DNA_SYMBOLS = 10;
  private static final int SAMPLE_STEP = 8;
  private static final int FEWEST_SAMPLES = 32;

  // The first level moves down if more than MOST_NEW_PERCENT of a batch's k-grams are new at it. It
  // moves up if fewer than FEWEST_NEW_PERCENT are new at the level above. It thus stays near the
  // median, where most positions need only one more look-up, upwards or downwards.
  private static final int FEWEST_NEW_PERCENT = 50;
  private static final int MOST_NEW_PERCENT = 60;

  private final byte[] seen = new byte[256];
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
    if (!followsAlphabet || count < FEWEST_SAMPLES * SAMPLE_STEP) {
      return;
    }
    Arrays.fill(seen, (byte) 0);
    int symbols = 0;
    for (int i = 0; i < count; i += SAMPLE_STEP) {
      int symbol = text[GramIndexer.offset(queries[i])] & 0xff;
      symbols += 1 - seen[symbol];
      seen[symbol] = 1;
    }
    int k = length(first);
    levels = symbols <= MOST_DNA_SYMBOLS ? DNA : TEXT;
    first = 0;
    while (canRise() && length(first + 1) <= k) {
      first++;
    }
  }

  /**
   * Adjusts the first level, given how many of the {@code count} positions of a batch were new at
   * it, and at the level above it.
   */
  void moveFirst(int count, int newAtFirst, int newAtSecond) {
    if (100 * newAtFirst > MOST_NEW_PERCENT * count && first > 0) {
      first--;
    } else if (100 * newAtSecond < FEWEST_NEW_PERCENT * count && canRise()) {
      first++;
    }
  }

  /** The first level must have a stride of 1, so that every position can be entered. */
  private boolean canRise() {
    return first + 1 < levels() && stride(first + 1) == 1;
  }
}
