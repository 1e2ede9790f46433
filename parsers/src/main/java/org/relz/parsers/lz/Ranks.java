package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** The inverse of a suffix array, for one part of the text at a time. */
final class Ranks {
  private static final int RANGE = 1 << 11;

  private final int[] sa;
  private final int[] ranks;
  private int from;
  private int to;

  Ranks(int[] sa, int capacity) {
    this.sa = sa;
    this.ranks = new int[capacity];
  }

  int of(int position) {
    return ranks[position - from];
  }

  /** Returns where the part ends. */
  int end() {
    return to;
  }

  /** Moves to the part that begins at a position, in one scan of the suffix array. */
  void moveTo(int position, Workers workers) throws IOException {
    from = position;
    to = from + Math.min(ranks.length, sa.length - from);
    workers.forRanges(
        sa.length,
        RANGE,
        () -> {
          int[] inside = new int[RANGE];
          return (first, end) -> enter(inside, pick(first, end, inside));
        });
  }

  /**
   * Lists the ranks whose suffixes lie in the part, without a branch that could be mispredicted.
   */
  private int pick(int first, int end, int[] inside) {
    int count = 0;
    for (int rank = first; rank < end; rank++) {
      inside[count & (RANGE - 1)] = rank;
      count += ((from - 1 - sa[rank]) & (sa[rank] - to)) >>> 31;
    }
    return count;
  }

  private void enter(int[] inside, int count) {
    for (int i = 0; i < count; i++) {
      ranks[sa[inside[i]] - from] = inside[i];
    }
  }
}
