package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Possible short matches of one block, in text order: the text at {@code offset} in the block
 * probably starts like the reference at {@code address}.
 */
final class Candidates {
  private static final int OFFSET_BITS = 20;

  /** Each candidate has its offset in the low {@link #OFFSET_BITS} bits, and its address above. */
  long[] pairs = new long[0];

  int size;

  void ensureRoom(int more) {
    if (size + more >= pairs.length) {
      pairs = Arrays.copyOf(pairs, (size + more) * 5 / 4 + 1);
    }
  }

  static long pair(int offset, long address) {
    return address << OFFSET_BITS | offset;
  }

  static int offset(long pair) {
    return (int) pair & ((1 << OFFSET_BITS) - 1);
  }

  static long address(long pair) {
    return pair >>> OFFSET_BITS;
  }
}
