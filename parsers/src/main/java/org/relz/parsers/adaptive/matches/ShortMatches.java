package org.relz.parsers.adaptive.matches;

import org.relz.parsers.adaptive.history.Reference;

/**
 * The short matches of one segment.
 *
 * <p>A match is one long, so that the greater of two is the one that ends further. Bits 44 and up
 * are its end, as an offset in the block. Bit 43 is set if it is <i>unfinished</i>, that is, was
 * not compared to its end. The next six bits are its length, or {@link #UNKNOWN_LENGTH} if it is
 * too long for them or may start earlier. The low 37 bits are its source's address minus its own
 * offset. 0 means no match.
 */
final class ShortMatches {
  static final int UNKNOWN_LENGTH = 63;

  private static final int SOURCE_BITS = Reference.ADDRESS_BITS + 1;
  private static final long SOURCE_MASK = (1L << SOURCE_BITS) - 1;
  private static final long UNFINISHED = (UNKNOWN_LENGTH + 1L) << SOURCE_BITS;
  private static final int END_SHIFT = Long.numberOfTrailingZeros(UNFINISHED) + 1;

  // The matches in the order in which they were found, and the offset at which each starts.
  private final long[] matches;
  private final int[] starts;
  private int size;

  ShortMatches(int capacity) {
    matches = new long[capacity];
    starts = new int[capacity];
  }

  /**
   * Makes a match whose source's address is its offset plus {@code shift}. The last two arguments
   * are -1 for yes and 0 for no, so that the caller needs no branch.
   */
  static long match(int end, int length, long shift, int mayStartEarlier, int mayGoOn) {
    int lengthField = Math.min(UNKNOWN_LENGTH, length) | (UNKNOWN_LENGTH & mayStartEarlier);
    return (long) end << END_SHIFT
        | (UNFINISHED & mayGoOn)
        | (long) lengthField << SOURCE_BITS
        | (shift & SOURCE_MASK);
  }

  static int end(long match) {
    return (int) (match >>> END_SHIFT);
  }

  static int length(long match) {
    return (int) (match >>> SOURCE_BITS) & UNKNOWN_LENGTH;
  }

  static boolean isUnfinished(long match) {
    return (match & UNFINISHED) != 0;
  }

  /** Returns the address of the match's source for an offset of the block. */
  static long addressAt(long match, int offset) {
    return (match + offset) & SOURCE_MASK;
  }

  void add(int start, long match) {
    starts[size] = start;
    matches[size++] = match;
  }

  /**
   * Removes all matches. For each offset, the best match that starts there goes to {@code
   * byStart[offset - first]}, which must be 0 before.
   */
  void moveTo(long[] byStart, int first) {
    for (int i = 0; i < size; i++) {
      int index = starts[i] - first;
      byStart[index] = greater(byStart[index], matches[i]);
    }
    size = 0;
  }

  /** {@link Math#max} without a branch, for numbers that are not negative. */
  static long greater(long a, long b) {
    return a + ((b - a) & ((a - b) >> 63));
  }
}
