package org.relz.parsers.adaptive.matches;

/**
 * A <i>query</i> is a position of new text that is to be looked up, as one long. From the high bits
 * down, it has its address in the reference, its offset in the block, and its part.
 */
final class Queries {
  private static final int PART_BITS = 4;
  private static final int OFFSET_BITS = 20;

  /** The number of parts. */
  static final int PARTS = 1 << PART_BITS;

  /** Adding this to a query gives that of the next position. */
  static final long NEXT = of(1, 1);

  private Queries() {}

  /** Returns a query of part 0. Adding a part to it gives the query of that part. */
  static long of(int offset, long address) {
    return (address << OFFSET_BITS | offset) << PART_BITS;
  }

  static long address(long query) {
    return query >>> (OFFSET_BITS + PART_BITS);
  }

  static int offset(long query) {
    return (int) query >>> PART_BITS & ((1 << OFFSET_BITS) - 1);
  }

  static int part(long query) {
    return (int) query & (PARTS - 1);
  }
}
