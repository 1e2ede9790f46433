package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.LcpIndex;

/**
 * The prefixes of a stretch of text, sorted as they read from right to left; that is, the suffix
 * array of the reversed stretch. A prefix is known by the position of its last byte, and is
 * <i>marked</i> if a phrase ends there. Of all marked prefixes, the one that shares the longest
 * suffix with a given prefix is its nearest marked neighbour in this order, on one side or the
 * other.
 */
final class PrefixIndex {
  static final int NONE = -1;

  private static final int READ_AHEAD = 64;

  private final LcpIndex index;
  private final int lastPosition;
  private final IntSet marked;

  // Takes the values that are loaded only to bring them into the cache.
  private final long[] scratch = new long[READ_AHEAD];

  PrefixIndex(RandomAccessText text, long from, int length, Workers workers) throws IOException {
    byte[] reversed = new byte[length];
    text.copy(from, reversed, 0, length);
    for (int left = 0, right = length - 1; left < right; left++, right--) {
      byte symbol = reversed[left];
      reversed[left] = reversed[right];
      reversed[right] = symbol;
    }
    index = new LcpIndex(reversed, workers);
    lastPosition = length - 1;
    marked = new IntSet(length);
  }

  int rank(int position) {
    return index.ranks[lastPosition - position];
  }

  /**
   * Stores the rank of a phrase's source in place of the rank of the phrase's first byte, which
   * saves an array. The phrase must have two bytes or more, so that no phrase will end at that byte
   * again.
   */
  void storeSource(int position, int rank) {
    index.ranks[lastPosition - position] = rank;
  }

  /** Returns what {@link #storeSource} stored for the phrase that starts at a position. */
  int storedSource(int position) {
    return rank(position);
  }

  int position(int rank) {
    return lastPosition - index.sa[rank];
  }

  void mark(int position) {
    marked.add(rank(position));
  }

  void unmark(int position) {
    marked.remove(rank(position));
  }

  /** Brings into the cache what {@link #find} will read. Call it for each position in turn. */
  void readAhead(int position) {
    if (position % READ_AHEAD == 0) {
      for (int i = Math.min(READ_AHEAD - 1, lastPosition - position); i >= 0; i--) {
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
      if (other >= 0 && index.allShare(other, rank, length)) {
        return other;
      }
    }
    if (index.lcp[rank + 1] >= length) {
      int other = marked.after(rank);
      other = other >= 0 && other == excluded ? marked.after(other) : other;
      if (other >= 0 && index.allShare(rank, other, length)) {
        return other;
      }
    }
    return NONE;
  }
}
