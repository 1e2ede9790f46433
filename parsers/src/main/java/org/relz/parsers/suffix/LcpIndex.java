package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** A suffix array with its inverse and its LCP array, in 13 bytes a symbol with the text. */
public final class LcpIndex {
  private static final int RANGE = 1 << 12;

  public final int[] sa;

  /** The inverse of {@code sa}: the rank of the suffix at each position. */
  public final int[] ranks;

  /**
   * {@code lcp[r]} is the length of the longest common prefix of the suffixes of ranks r - 1 and r.
   * It has n + 1 entries, and the first and the last are 0.
   */
  public final int[] lcp;

  private final Minima minima;

  public LcpIndex(byte[] text, Workers workers) throws IOException {
    sa = SuffixSorter.sort(Symbols.of(text), workers);
    // To save an array, ranks holds the LCP values in text order until they have been copied.
    ranks = PermutedLcp.of(text, sa, workers);
    lcp = new int[text.length + 1];
    PermutedLcp.toRankOrder(ranks, sa, lcp, workers);
    invert(sa, ranks, workers);
    minima = new Minima(lcp, workers);
  }

  /** Sets {@code ranks[position]} to the rank of the suffix that starts at each position. */
  public static void invert(int[] sa, int[] ranks, Workers workers) throws IOException {
    workers.forRanges(
        sa.length,
        RANGE,
        () ->
            (from, to) -> {
              for (int rank = from; rank < to; rank++) {
                ranks[sa[rank]] = rank;
              }
            });
  }

  /** Tells whether the suffixes of the ranks from low to high start with the same symbols. */
  public boolean allShare(int low, int high, int length) {
    return minima.noneBelow(low + 1, high + 1, length);
  }

  /**
   * Returns the lowest rank whose suffix has the same first {@code length} symbols as the suffix of
   * {@code rank}. The length must be at least 1.
   */
  public int firstSharing(int rank, int length) {
    return minima.previousBelow(rank + 1, length);
  }

  /**
   * Returns one past the highest rank whose suffix has the same first {@code length} symbols as the
   * suffix of {@code rank}.
   */
  public int endOfSharing(int rank, int length) {
    return minima.nextBelow(rank, length);
  }
}
