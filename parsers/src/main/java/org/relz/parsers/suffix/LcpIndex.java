package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** A suffix array with its inverse and its LCP array, in 13 bytes a symbol with the text. */
public final class LcpIndex {
  private static final int RANGE = 1 << 12;

  public final int[] sa;
  public final int[] ranks;

  /** How much each rank shares with the one before; 0 for the first and for one past the last. */
  public final int[] lcp;

  private final Minima minima;

  public LcpIndex(byte[] text, Workers workers) throws IOException {
    sa = SuffixSorter.sort(Symbols.of(text), workers);
    // The array of ranks first lends its space to the LCP values in text order.
    ranks = PermutedLcp.of(text, sa, workers);
    lcp = new int[text.length + 1];
    workers.forRanges(text.length, RANGE, () -> this::permute);
    workers.forRanges(text.length, RANGE, () -> this::invert);
    minima = new Minima(lcp, workers);
  }

  private void permute(int from, int to) {
    for (int rank = from; rank < to; rank++) {
      lcp[rank] = ranks[sa[rank]];
    }
  }

  private void invert(int from, int to) {
    for (int rank = from; rank < to; rank++) {
      ranks[sa[rank]] = rank;
    }
  }

  /** Returns the first rank that shares {@code length} symbols, at least 1, with this one. */
  public int firstSharing(int rank, int length) {
    return minima.previousBelow(rank + 1, length);
  }

  /** Returns the first rank after this one that does not share {@code length} symbols with it. */
  public int endOfSharing(int rank, int length) {
    return minima.nextBelow(rank, length);
  }
}
