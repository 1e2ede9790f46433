package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** A suffix array with its inverse and its LCP array, in 13 bytes a symbol with the text. */
public final class LcpIndex {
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
    PermutedLcp.toRankOrder(ranks, sa, lcp, workers);
    InverseSuffixArray.fill(sa, ranks, workers);
    minima = new Minima(lcp, workers);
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
