package org.relz.parsers.adaptive.matches;

import org.relz.parsers.io.Bytes;

/**
 * Remembers where recent short phrases started, by their first bytes. A very short match seldom
 * includes a sampled position, and such matches are mostly found here. Each start is entered twice:
 * under a short string, and under one of twice that length. An entry has the first word of the
 * phrase too, so that trying it needs no look at the source.
 */
final class PhraseStarts {
  // An entry is two longs: the word, and its position in the text plus 1. The entries for the
  // longer strings follow those for the shorter.
  private final long[] entries;
  private final int slotBits;

  /** After {@link #exchange}, the position of the match. */
  long source;

  PhraseStarts(int slotBits) {
    this.slotBits = slotBits;
    this.entries = new long[4 << slotBits];
  }

  /**
   * Enters a phrase that starts with a word. Returns how many bytes of the word, from 0 to 8, an
   * earlier phrase starts with too.
   */
  int exchange(long word, long position, int shortString) {
    int shorter = indexOf(word, shortString);
    int longer = indexOf(word, 2 * shortString) + (2 << slotBits);
    int shorterLength = matchLength(shorter, word);
    int longerLength = matchLength(longer, word);
    source = entries[(longerLength > shorterLength ? longer : shorter) + 1] - 1;
    entries[shorter] = word;
    entries[shorter + 1] = position + 1;
    entries[longer] = word;
    entries[longer + 1] = position + 1;
    return Math.max(shorterLength, longerLength);
  }

  private int indexOf(long word, int length) {
    return 2 * (int) (((word << (Byte.SIZE * (Long.BYTES - length))) * Bytes.MIX) >>> -slotBits);
  }

  private int matchLength(int index, long word) {
    return entries[index + 1] == 0 ? 0 : Long.numberOfTrailingZeros(word ^ entries[index]) >>> 3;
  }
}
