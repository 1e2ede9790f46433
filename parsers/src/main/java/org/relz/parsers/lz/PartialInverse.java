package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/**
 * The inverse of a suffix array, for one part {@code [from, to)} of the text at a time. The whole
 * inverse would take 4n bytes. A part takes less, at the cost of one scan of the suffix array.
 */
final class PartialInverse {
  private static final int RANGE = 1 << 11;

  private final int[] sa;
  private final int[] ranks;
  private int from;
  private int to;

  PartialInverse(int[] sa, int capacity) {
    this.sa = sa;
    this.ranks = new int[capacity];
  }

  /** Returns the rank of the suffix at a position of the current part. */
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
          int[] selected = new int[RANGE];
          return (first, end) -> storeRanks(selected, selectRanks(first, end, selected));
        });
  }

  /**
   * Lists the ranks in {@code [first, end)} whose suffixes start in the part, and returns how many
   * there are. It has no branch that could be mispredicted.
   */
  private int selectRanks(int first, int end, int[] selected) {
    int count = 0;
    for (int rank = first; rank < end; rank++) {
      selected[count & (RANGE - 1)] = rank;
      count += ((from - 1 - sa[rank]) & (sa[rank] - to)) >>> 31;
    }
    return count;
  }

  private void storeRanks(int[] selected, int count) {
    for (int i = 0; i < count; i++) {
      ranks[sa[selected[i]] - from] = selected[i];
    }
  }
}
