package org.relz.parsers.suffix;

import java.util.Arrays;
import org.relz.parsers.run.Interrupts;

/**
 * Sorts buckets of LMS suffixes for {@link LmsSorter}, by a most-significant-digit radix sort. Each
 * thread has its own instance.
 *
 * <p>A <i>group</i> is a range of suffixes that share their first {@code depth} symbols; at first
 * it is the whole bucket, with depth 0. To sort a group, the next few symbols of each suffix are
 * packed into a {@code long}, its <i>key</i>, and the group is sorted by these keys. Each run of
 * equal keys is a new group of greater depth.
 *
 * <p>A group is finished when it has one suffix, or when its shared symbols fall and later rise.
 * The bottom of that valley is the next LMS position, so all suffixes of the group then start with
 * the same LMS substring. The first suffix of a finished group is marked with {@link
 * LmsNames#FIRST}. Equal substrings may end up in several groups, if the keys reach past their end.
 * That does no harm, since the groups are in the order of their suffixes.
 */
final class LmsBucketSorter {
  /** The working space for each suffix: two keys (4), a position (1) and room on the stack (2). */
  static final int INTS_PER_SUFFIX = 7;

  /** Up to this many suffixes are sorted by insertion. */
  static final int FEW = 24;

  private static final int DIGIT_BITS = 8;
  private static final int PREFETCHED = 256;

  private final Symbols text;
  private final int[] sa;
  // A key holds keySymbols symbols of symbolBits bits each, the first one highest.
  private final int symbolBits;
  private final int keySymbols;
  // Indices count from the start of the bucket: keys[i] belongs to the suffix sa[base + i].
  private final long[] keys;
  // A pass of the radix sort distributes into these two arrays, and copies the result back.
  private final long[] spareKeys;
  private final int[] sparePositions;
  // The groups still to sort, in four entries each: start, end, depth and sharedPrefixFalls.
  private final int[] stack;
  // An array of counters for each level of the recursion of split, allocated on first use.
  private final int[][] digitEnds = new int[Long.SIZE][];
  private int stackSize;
  // Where the bucket starts in sa.
  private int base;
  // How many symbols the current group shares.
  private int depth;
  // 1 if one of these symbols is smaller than the one before it, and 0 if not.
  private int sharedPrefixFalls;
  // The last of these symbols, plus one as in a key.
  private int lastShared;

  /** Makes room for buckets of up to {@code capacity} suffixes. */
  LmsBucketSorter(Symbols text, int[] sa, int capacity) {
    this.text = text;
    this.sa = sa;
    symbolBits = symbolBits(text);
    keySymbols = (Long.SIZE - 1) / symbolBits;
    keys = new long[capacity];
    spareKeys = new long[capacity];
    sparePositions = new int[capacity];
    stack = new int[2 * capacity + 4];
  }

  /** Returns the bits that hold a symbol plus one. */
  static int symbolBits(Symbols text) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(text.alphabetSize());
  }

  /** Sorts the bucket {@code sa[from, to)}, and marks the first suffix of each finished group. */
  void sort(int from, int to) {
    base = from;
    if (from < to) {
      push(0, to - from, 0, 0);
    }
    while (stackSize > 0) {
      sharedPrefixFalls = stack[--stackSize];
      depth = stack[--stackSize];
      int end = stack[--stackSize];
      int start = stack[--stackSize];
      lastShared = depth == 0 ? 0 : text.at(sa[base + start] + depth - 1) + 1;
      loadKeys(start, end);
      split(start, end, 0);
    }
  }

  private void push(int start, int end, int shared, int fall) {
    stack[stackSize++] = start;
    stack[stackSize++] = end;
    stack[stackSize++] = shared;
    stack[stackSize++] = fall;
  }

  private void loadKeys(int start, int end) {
    // Prefetch in batches, so that the symbols are still in the cache when the keys are made.
    for (int from = start; from < end; from += PREFETCHED) {
      int to = from + Math.min(PREFETCHED, end - from);
      text.prefetch(sa, base + from, to - from, depth, sparePositions);
      for (int i = from; i < to; i++) {
        keys[i] = key(sa[base + i] + depth);
      }
    }
  }

  /**
   * Packs the symbols from a position on. Each is stored plus one, so that 0 can stand for the end
   * of the text, which sorts first.
   */
  private long key(int position) {
    int present = Math.min(keySymbols, text.length() - position);
    long key = 0;
    for (int i = 0; i < present; i++) {
      key = (key << symbolBits) | (text.at(position + i) + 1);
    }
    return key << (symbolBits * (keySymbols - present));
  }

  /**
   * Sorts a range by its keys, and settles each run of equal keys. The digit of each pass starts at
   * the highest bit in which the keys differ, and is narrower for a short range.
   */
  private void split(int start, int end, int level) {
    if (end - start <= FEW) {
      insertionSort(start, end);
      settleRuns(start, end);
      return;
    }
    Interrupts.check();
    long differing = differingBits(start, end);
    if (differing == 0) {
      settle(start, end);
      return;
    }
    int width = Math.min(DIGIT_BITS, 31 - Integer.numberOfLeadingZeros(end - start));
    int[] bounds =
        distribute(
            start,
            end,
            Math.max(0, Long.SIZE - width - Long.numberOfLeadingZeros(differing)),
            (1 << width) - 1,
            level);
    for (int digit = 0, from = start; from < end; from = bounds[digit++]) {
      if (from < bounds[digit]) {
        split(from, bounds[digit], level + 1);
      }
    }
  }

  private long differingBits(int start, int end) {
    long differing = 0;
    for (int i = start; i < end; i++) {
      differing |= keys[i] ^ keys[start];
    }
    return differing;
  }

  /**
   * Sorts a range by the digit {@code (key >>> shift) & mask}, and returns where each digit ends.
   */
  private int[] distribute(int start, int end, int shift, int mask, int level) {
    if (digitEnds[level] == null) {
      digitEnds[level] = new int[1 << DIGIT_BITS];
    }
    int[] cursors = digitEnds[level];
    Arrays.fill(cursors, 0, mask + 1, 0);
    for (int i = start; i < end; i++) {
      cursors[(int) (keys[i] >>> shift) & mask]++;
    }
    for (int digit = 0, before = start; digit <= mask; digit++) {
      int size = cursors[digit];
      cursors[digit] = before;
      before += size;
    }
    for (int i = start; i < end; i++) {
      int slot = cursors[(int) (keys[i] >>> shift) & mask]++;
      spareKeys[slot] = keys[i];
      sparePositions[slot] = sa[base + i];
    }
    System.arraycopy(spareKeys, start, keys, start, end - start);
    System.arraycopy(sparePositions, start, sa, base + start, end - start);
    return cursors;
  }

  private void insertionSort(int start, int end) {
    for (int i = start + 1; i < end; i++) {
      long key = keys[i];
      int position = sa[base + i];
      int slot = i;
      for (; slot > start && keys[slot - 1] > key; slot--) {
        keys[slot] = keys[slot - 1];
        sa[base + slot] = sa[base + slot - 1];
      }
      keys[slot] = key;
      sa[base + slot] = position;
    }
  }

  /** Settles each run of equal keys in a sorted range. */
  private void settleRuns(int start, int end) {
    for (int from = start, to; from < end; from = to) {
      to = from + 1;
      while (to < end && keys[to] == keys[from]) {
        to++;
      }
      settle(from, to);
    }
  }

  /**
   * Marks a run of equal keys as a finished group, or else pushes it to be sorted by the next
   * symbols.
   */
  private void settle(int start, int end) {
    if (end - start > 1) {
      // Walk along the key. fall becomes 1 at a step down, and rise at a step up after a fall.
      int fall = sharedPrefixFalls;
      int rise = 0;
      long key = keys[start];
      int mask = (1 << symbolBits) - 1;
      int shift = symbolBits * (keySymbols - 1);
      int before = depth == 0 ? (int) (key >>> shift) : lastShared;
      for (; shift >= 0; shift -= symbolBits) {
        int symbol = (int) (key >>> shift) & mask;
        int step = symbol - before;
        before = symbol;
        rise |= fall & (-step >>> 31);
        fall |= step >>> 31;
      }
      if (rise == 0) {
        push(start, end, depth + keySymbols, fall);
        return;
      }
    }
    sa[base + start] |= LmsNames.FIRST;
  }
}
