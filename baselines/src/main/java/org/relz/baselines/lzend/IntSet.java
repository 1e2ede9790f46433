package org.relz.baselines.lzend;

import java.util.ArrayList;
import java.util.List;

/** A set of integers below a bound, as a tree of bit words, with predecessor and successor. */
final class IntSet {
  // Level 0 has a bit for each integer. Each higher level has a bit for each word of the level
  // below, which is set if that word is not zero.
  private final long[][] levels;

  IntSet(int bound) {
    List<long[]> tree = new ArrayList<>();
    int words = bound;
    do {
      words >>>= 6;
      tree.add(new long[words + 2]);
    } while (words > 0);
    levels = tree.toArray(long[][]::new);
  }

  void add(int value) {
    for (long[] level : levels) {
      level[value >>> 6] |= 1L << value;
      value >>>= 6;
    }
  }

  void remove(int value) {
    for (long[] level : levels) {
      level[value >>> 6] &= ~(1L << value);
      value >>>= 6;
      if (level[value] != 0) {
        return;
      }
    }
  }

  /** Returns the word that holds a value, for callers that want it in the cache. */
  long wordOf(int value) {
    return levels[0][value >>> 6];
  }

  /** Returns the greatest member below a value, or -1. */
  int before(int value) {
    for (int height = 0; height < levels.length; height++, value >>>= 6) {
      long word = levels[height][value >>> 6] & ~(-1L << value);
      if (word != 0) {
        int found = value | 63;
        for (found -= Long.numberOfLeadingZeros(word); height > 0; ) {
          found = (found << 6) + 63 - Long.numberOfLeadingZeros(levels[--height][found]);
        }
        return found;
      }
    }
    return -1;
  }

  /** Returns the least member above a value, or -1. */
  int after(int value) {
    for (int height = 0; height < levels.length; height++, value >>>= 6) {
      long word = levels[height][value >>> 6] & (-2L << value);
      if (word != 0) {
        int found = value & -64;
        for (found += Long.numberOfTrailingZeros(word); height > 0; ) {
          found = (found << 6) + Long.numberOfTrailingZeros(levels[--height][found]);
        }
        return found;
      }
    }
    return -1;
  }
}
