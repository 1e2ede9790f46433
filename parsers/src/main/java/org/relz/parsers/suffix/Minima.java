package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.run.Workers;

/**
 * A tree of minima over an array, which finds the nearest value below a bound on either side of an
 * index, in O(log n) time. Over a suffix array that gives previous and next smaller values.
 */
public final class Minima {
  private static final int FAN_BITS = 5;
  private static final int FAN = 1 << FAN_BITS;
  private static final int RANGE = 1 << 7;

  // levels[0] is the array. levels[k + 1][g] is the minimum of group g of levels[k], that is, of
  // its FAN entries from g * FAN on.
  private final int[][] levels;

  /**
   * Builds the tree, in an eighth of a byte for each value. The array must not change afterwards.
   */
  public Minima(int[] values, Workers workers) throws IOException {
    List<int[]> tree = new ArrayList<>(List.of(values));
    for (int[] level = values; level.length > FAN; ) {
      int[] below = level;
      int[] above = new int[(below.length - 1) / FAN + 1];
      workers.forRanges(above.length, RANGE, () -> (from, to) -> fill(below, above, from, to));
      tree.add(above);
      level = above;
    }
    levels = tree.toArray(int[][]::new);
  }

  private static void fill(int[] below, int[] above, int from, int to) {
    for (int group = from; group < to; group++) {
      above[group] = least(below, group << FAN_BITS, groupEnd(below, group << FAN_BITS));
    }
  }

  private static int least(int[] values, int from, int to) {
    int least = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, values[i]);
    }
    return least;
  }

  private static int groupEnd(int[] values, int index) {
    return Math.min(values.length - 1, index | (FAN - 1)) + 1;
  }

  /** Tells whether every value in {@code [from, to)} is at least the bound. */
  public boolean noneBelow(int from, int to, int bound) {
    return noneBelow(0, from, to, bound);
  }

  private boolean noneBelow(int level, int from, int to, int bound) {
    int[] values = levels[level];
    if (to - from < 2 * FAN) {
      return least(values, from, to) >= bound;
    }
    int firstGroup = (from + FAN - 1) >>> FAN_BITS;
    int endGroup = to >>> FAN_BITS;
    // The level above covers most of the range and is more likely cached, so it comes first.
    return noneBelow(level + 1, firstGroup, endGroup, bound)
        && least(values, from, firstGroup << FAN_BITS) >= bound
        && least(values, endGroup << FAN_BITS, to) >= bound;
  }

  /** Returns the last index before this one whose value is below the bound, or -1. */
  public int previousBelow(int index, int bound) {
    int[] values = levels[0];
    int found = index - 1;
    while (found >= (index & -FAN) && values[found] >= bound) {
      found--;
    }
    return found >= (index & -FAN) ? found : inEarlierGroup(1, index >>> FAN_BITS, bound);
  }

  /** Returns the first index after this one whose value is below the bound, or -1. */
  public int nextBelow(int index, int bound) {
    int[] values = levels[0];
    int end = groupEnd(values, index);
    int found = index + 1;
    while (found < end && values[found] >= bound) {
      found++;
    }
    return found < end ? found : inLaterGroup(1, index >>> FAN_BITS, bound);
  }

  /**
   * Climbs the tree until an earlier entry of the same group is below the bound, and descends from
   * that entry.
   */
  private int inEarlierGroup(int level, int index, int bound) {
    for (; level < levels.length; level++, index >>>= FAN_BITS) {
      for (int found = index - 1; found >= (index & -FAN); found--) {
        if (levels[level][found] < bound) {
          return descend(level, found, bound, -1);
        }
      }
    }
    return -1;
  }

  private int inLaterGroup(int level, int index, int bound) {
    for (; level < levels.length; level++, index >>>= FAN_BITS) {
      for (int found = index + 1; found < groupEnd(levels[level], index); found++) {
        if (levels[level][found] < bound) {
          return descend(level, found, bound, 1);
        }
      }
    }
    return -1;
  }

  /**
   * Goes down from an entry that is below the bound to an index of the array that is. It finds the
   * first such index if {@code step} is 1, and the last if it is -1.
   */
  private int descend(int level, int index, int bound, int step) {
    while (level > 0) {
      int[] values = levels[--level];
      index = step > 0 ? index << FAN_BITS : groupEnd(values, index << FAN_BITS) - 1;
      while (values[index] >= bound) {
        index += step;
      }
    }
    return index;
  }
}
