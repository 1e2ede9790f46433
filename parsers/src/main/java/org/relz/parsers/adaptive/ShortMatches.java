package org.relz.parsers.adaptive;

/**
 * The short matches of one block: for each offset, the match that starts there and ends furthest.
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
  static final long UNFINISHED = (UNKNOWN_LENGTH + 1L) << SOURCE_BITS;
  private static final int END_SHIFT = Long.numberOfTrailingZeros(UNFINISHED) + 1;

  private long[] byStart = new long[0];

  /** Makes a match whose source's address is its offset plus {@code shift}. */
  static long match(int end, int length, long shift) {
    return (long) end << END_SHIFT
        | (long) Math.min(UNKNOWN_LENGTH, length) << SOURCE_BITS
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

  /** Makes room for a block, before any of its matches is added. */
  void prepare(Block block) {
    if (byStart.length < block.length) {
      byStart = new long[block.length];
    }
  }

  /** Threads may add matches side by side, if they start at different offsets. */
  void add(int start, long match) {
    byStart[start] = greater(byStart[start], match);
  }

  /**
   * Removes the matches that start in {@code [from, to)}, and returns the best of them and {@code
   * bestSoFar}.
   */
  long takeBest(int from, int to, long bestSoFar) {
    long best = bestSoFar;
    for (int start = from; start < to; start++) {
      best = greater(best, byStart[start]);
      byStart[start] = 0;
    }
    return best;
  }

  /** {@link Math#max} without a branch, for numbers that are not negative. */
  private static long greater(long a, long b) {
    return a + ((b - a) & ((a - b) >> 63));
  }
}
