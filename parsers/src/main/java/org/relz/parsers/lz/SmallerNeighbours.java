package org.relz.parsers.lz;

/**
 * For each position of a block of the text, the nearest suffixes on either side in the suffix array
 * that start earlier (PSV and NSV), or -1. One of the two is a longest previous match.
 */
final class SmallerNeighbours {
  private static final int BATCH = 1024;

  // Previous and next are interleaved, so a position costs one cache miss.
  private final int[] pairs;
  private final int[] inside = new int[BATCH];
  private final int[] firstEarlier = new int[BATCH];
  private final int[] lastEarlier = new int[BATCH];
  private int from;
  private int to;
  private int top;
  private int pendingFirst;
  private int pendingLast;

  SmallerNeighbours(int capacity) {
    this.pairs = new int[2 * capacity];
  }

  int previous(int position) {
    return pairs[2 * (position - from)];
  }

  int next(int position) {
    return pairs[2 * (position - from) + 1];
  }

  /** Returns where the block ends. */
  int end() {
    return to;
  }

  /** Scans the suffix array for the block {@code [from, to)}. */
  void compute(int[] sa, int from, int to) {
    this.from = from;
    this.to = to;
    top = -1;
    pendingFirst = -1;
    for (int start = 0, end; start < sa.length && from < to; start = end) {
      end = start + Math.min(BATCH, sa.length - start);
      link(filter(sa, start, end));
    }
    popAbove(top, from - 1, pendingFirst);
  }

  /**
   * Picks out the suffixes inside the block. Later suffixes do not matter, and of each run of
   * earlier ones only the first and the last do. Masks stand in for unpredictable branches.
   */
  private int filter(int[] sa, int start, int end) {
    int count = 0;
    int first = pendingFirst;
    int last = pendingLast;
    for (int rank = start; rank < end; rank++) {
      int suffix = sa[rank];
      int isEarlier = (suffix - from) >> 31;
      int isInside = ((suffix - to) >> 31) & ~isEarlier;
      inside[count] = suffix;
      firstEarlier[count] = first;
      lastEarlier[count] = last;
      count -= isInside;
      last ^= (last ^ suffix) & isEarlier;
      first = (first & (suffix | ~(isEarlier & (first >> 31)))) | isInside;
    }
    pendingFirst = first;
    pendingLast = last;
    return count;
  }

  /** The stack of KKP3, threaded through the previous-links so that it takes no memory. */
  private void link(int count) {
    int stack = top;
    for (int i = 0; i < count; i++) {
      int suffix = inside[i];
      if (firstEarlier[i] >= 0) {
        popAbove(stack, from - 1, firstEarlier[i]);
        stack = lastEarlier[i];
      }
      pairs[2 * (suffix - from)] = popAbove(stack, suffix, suffix);
      stack = suffix;
    }
    top = stack;
  }

  private int popAbove(int stack, int bound, int next) {
    while (stack > bound) {
      int slot = 2 * (stack - from);
      pairs[slot + 1] = next;
      stack = pairs[slot];
    }
    return stack;
  }
}
