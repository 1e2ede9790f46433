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
   * earlier ones only the first and the last do. Bit masks stand in for unpredictable branches.
   */
  private int filter(int[] sa, int start, int end) {
    int count = 0;
    for (int base = start, limit; base < end; base = limit) {
      limit = base + Math.min(Long.SIZE, end - base);
      long earlier = from == 0 ? 0 : below(sa, base, limit, from);
      long own = (to == sa.length ? -1L >>> (base - limit) : below(sa, base, limit, to)) & ~earlier;
      count = pick(sa, base, own, earlier, count);
    }
    return count;
  }

  private int pick(int[] sa, int base, long own, long earlier, int count) {
    int first = pendingFirst;
    int last = pendingLast;
    while (true) {
      long run = earlier & (own ^ (own - 1));
      int present = (int) ((run | -run) >> 63);
      first &= sa[base + (Long.numberOfTrailingZeros(run) & present)] | ~(present & (first >> 31));
      last ^= (last ^ sa[base + ((63 - Long.numberOfLeadingZeros(run)) & present)]) & present;
      if (own == 0) {
        pendingFirst = first;
        pendingLast = last;
        return count;
      }
      inside[count] = sa[base + Long.numberOfTrailingZeros(own)];
      firstEarlier[count] = first;
      lastEarlier[count++] = last;
      first = -1;
      earlier ^= run;
      own &= own - 1;
    }
  }

  /**
   * Returns a bit for each of up to 64 ranks, the first lowest, set if it starts before a bound.
   */
  private static long below(int[] sa, int start, int end, int bound) {
    long found = 0;
    for (int rank = end - 1; rank >= start; rank--) {
      found = (found << 1) | ((sa[rank] - bound) >>> 31);
    }
    return found;
  }

  /** The stack of KKP3, threaded through the previous-links so that it takes no memory. */
  private void link(int count) {
    // Writing first to every place lets the cache misses overlap, free of the branches below.
    for (int i = 0; i < count; i++) {
      pairs[2 * (inside[i] - from)] = 0;
    }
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
