package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.LcpIndex;

/**
 * The prefixes of a stretch of text, sorted from their ends, with those marked at which a phrase
 * ends. The marked prefix that shares the most with a given one is next to it in this order. A
 * prefix is known by the position of its last byte.
 */
final class PrefixIndex {
  static final int NONE = -1;

  private static final int NEAR = 32;
  private static final int AHEAD = 64;

  private final LcpIndex index;
  private final int last;
  private final IntSet marked;
  private final long[] scratch = new long[AHEAD];

  PrefixIndex(RandomAccessText text, long from, int length, Workers workers) throws IOException {
    byte[] reversed = new byte[length];
    text.copy(from, reversed, 0, length);
    for (int left = 0, right = length - 1; left < right; left++, right--) {
      byte symbol = reversed[left];
      reversed[left] = reversed[right];
      reversed[right] = symbol;
    }
    index = new LcpIndex(reversed, workers);
    last = length - 1;
    marked = new IntSet(length);
  }

  int rank(int position) {
    return index.ranks[last - position];
  }

  /** Keeps another rank in the place of a position's own, once that is of no more use. */
  void stash(int position, int rank) {
    index.ranks[last - position] = rank;
  }

  int position(int rank) {
    return last - index.sa[rank];
  }

  void mark(int position) {
    marked.add(rank(position));
  }

  void unmark(int position) {
    marked.remove(rank(position));
  }

  /** Brings into the cache what {@link #find} will read. Call it for each position in turn. */
  void readAhead(int position) {
    if (position % AHEAD == 0) {
      for (int i = Math.min(AHEAD - 1, last - position); i >= 0; i--) {
        int rank = rank(position + i);
        scratch[i] = index.lcp[rank] ^ marked.wordOf(rank);
      }
    }
  }

  /**
   * Returns the rank of a marked prefix that ends with the same {@code length} bytes as the one
   * through {@code position}, or {@link #NONE}. The rank {@code excluded} does not count.
   */
  int find(int position, int length, int excluded) {
    int rank = rank(position);
    if (index.lcp[rank] >= length) {
      int other = marked.before(rank);
      other = other >= 0 && other == excluded ? marked.before(other) : other;
      if (other >= 0
          && (rank - other <= NEAR
              ? allShare(other, rank, length)
              : other >= index.firstSharing(rank, length))) {
        return other;
      }
    }
    if (index.lcp[rank + 1] >= length) {
      int other = marked.after(rank);
      other = other >= 0 && other == excluded ? marked.after(other) : other;
      if (other >= 0
          && (other - rank <= NEAR
              ? allShare(rank, other, length)
              : other < index.endOfSharing(rank, length))) {
        return other;
      }
    }
    return NONE;
  }

  private boolean allShare(int low, int high, int length) {
    int rank = low + 1;
    while (rank <= high && index.lcp[rank] >= length) {
      rank++;
    }
    return rank > high;
  }
}
