package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Possible short matches of one block, in text order: the text at {@code offset} in the block
 * probably starts like the reference at {@code address}.
 */
final class Candidates {
  /** Each candidate has its address in the high 32 bits and its offset in the low 32. */
  long[] pairs = new long[0];

  int size;

  void ensureRoom(int more) {
    if (size + more >= pairs.length) {
      pairs = Arrays.copyOf(pairs, (size + more) * 5 / 4 + 1);
    }
  }

  static long pair(int offset, int address) {
    return (long) address << 32 | offset;
  }

  static int offset(long pair) {
    return (int) pair;
  }

  static int address(long pair) {
    return (int) (pair >>> 32);
  }
}
