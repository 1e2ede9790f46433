package org.relz.parsers.adaptive.matches;

import java.util.Arrays;

/**
 * The lengths k at which positions are looked up, for one kind of text. A <i>level</i> is an index
 * into these lengths, which rise.
 *
 * <p>A long match has many k-grams by which it can be found. So only every second part of the index
 * climbs to the high levels, and only every fourth part to the highest.
 */
final class GramLadder {
  /** Over a large alphabet, as in prose or code, the lengths of matches spread widely. */
  static final GramLadder TEXT =
      new GramLadder(2, 15, 25, new int[] {2, 3, 4, 5, 6, 8, 10, 12, 15, 19, 25, 33, 44, 60});

  /** Over a small alphabet, as in DNA, most matches are chance ones of about log n symbols. */
  static final GramLadder DNA =
      new GramLadder(
          4, 13, 15, new int[] {2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 19, 25, 33, 44, 60});

  // With sampling, a match seldom starts at a position that is looked up, and the steps can be
  // wider.
  static final GramLadder SAMPLED_TEXT =
      new GramLadder(2, 12, 24, new int[] {3, 5, 7, 9, 12, 16, 24, 40});
  static final GramLadder SAMPLED_DNA =
      new GramLadder(4, 12, 16, new int[] {3, 5, 7, 9, 10, 11, 12, 16, 24, 40});

  static final int MOST_LEVELS = DNA.lengths.length;

  /**
   * A length, 2 or 4, at which this kind of text has many different strings. Such strings choose
   * the sample, and are the keys by which the {@link PhraseChooser} finds the starts of earlier
   * phrases.
   */
  final int shortString;

  private final int longestInAllParts;
  private final int longestInHalf;
  private final int[] lengths;
  private final byte[] levelsAbove = new byte[KnownLengths.LONGEST + 1];

  private GramLadder(int shortString, int longestInAllParts, int longestInHalf, int[] lengths) {
    this.shortString = shortString;
    this.longestInAllParts = longestInAllParts;
    this.longestInHalf = longestInHalf;
    this.lengths = lengths;
    for (int level = 0; level < lengths.length; level++) {
      Arrays.fill(levelsAbove, lengths[level], levelsAbove.length, (byte) (level + 1));
    }
  }

  int levels() {
    return lengths.length;
  }

  /** Returns how many of the levels a part climbs. */
  int levelsOf(int part) {
    return part % 4 == 0 ? levels() : levelAbove(part % 2 == 0 ? longestInHalf : longestInAllParts);
  }

  int length(int level) {
    return lengths[level];
  }

  /** Returns the lowest level whose k-grams are longer than a match; {@link #levels} if none is. */
  int levelAbove(int matchLength) {
    return levelsAbove[matchLength];
  }
}
