package org.relz.baselines.emlz;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;

/** The Burrows-Wheeler transform of a block, for backward search, in 3 bytes a symbol. */
final class BlockBwt {
  private static final int SUPER_BITS = 16;
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN = 0x7f * ONES;

  private final byte[] bwt;
  // The suffix that is the whole block has no symbol before it, and a zero stands in its place.
  private final int wholeRank;
  private final int[] codes = new int[256];
  private final int[] firstRank = new int[256];
  private final int alphabet;
  private final int groupBits;
  private final int[] superCounts;
  private final char[] counts;

  BlockBwt(byte[] block, int[] sa) {
    int[] frequencies = new int[256];
    for (byte symbol : block) {
      frequencies[symbol & 0xff]++;
    }
    int used = 1;
    for (int symbol = 0, before = 0; symbol < 256; before += frequencies[symbol++]) {
      codes[symbol] = symbol == 0 ? 0 : frequencies[symbol] > 0 ? used++ : -1;
      firstRank[symbol] = before;
    }
    // The block's last byte is a suffix by itself, smaller than all else that starts with it.
    firstRank[block[block.length - 1] & 0xff]++;
    alphabet = used;
    groupBits = Math.max(6, 32 - Integer.numberOfLeadingZeros(alphabet - 1));
    int groups = (block.length >>> groupBits) + 2;
    bwt = new byte[groups << groupBits];
    int whole = 0;
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      bwt[rank] = sa[rank] == 0 ? 0 : block[sa[rank] - 1];
      whole = sa[rank] == 0 ? rank : whole;
    }
    wholeRank = whole;
    superCounts = new int[((bwt.length >>> SUPER_BITS) + 1) * alphabet];
    counts = new char[groups * alphabet];
    tabulate(groups);
  }

  private void tabulate(int groups) {
    int[] seen = new int[alphabet];
    for (int group = 0; group < groups; group++) {
      Interrupts.checkAt(group);
      int from = group << groupBits;
      int row = (from >>> SUPER_BITS) * alphabet;
      if (from % (1 << SUPER_BITS) == 0) {
        System.arraycopy(seen, 0, superCounts, row, alphabet);
      }
      for (int code = 0; code < alphabet; code++) {
        counts[group * alphabet + code] = (char) (seen[code] - superCounts[row + code]);
      }
      for (int rank = from; rank < from + (1 << groupBits); rank++) {
        seen[codes[bwt[rank] & 0xff]]++;
      }
    }
  }

  /** Tells whether the suffix of a rank follows the symbol in the block. */
  boolean follows(int rank, int symbol) {
    return (bwt[rank] & 0xff) == symbol && rank != wholeRank;
  }

  /** Reads what {@link #prepend} will, for callers that want it in the cache. */
  int touch(int symbol, int rank) {
    int group = nearestGroup(rank);
    return bwt[rank]
        + bwt[Math.max(0, (group << groupBits) - ((rank >>> (groupBits - 1)) & 1))]
        + counts[group * alphabet + Math.max(0, codes[symbol])];
  }

  /**
   * Given how many suffixes are smaller than a pattern, returns that for the symbol and pattern.
   */
  int prepend(int symbol, int rank) {
    int code = codes[symbol];
    if (code < 0) {
      return firstRank[symbol];
    }
    int group = nearestGroup(rank);
    int edge = group << groupBits;
    int atEdge =
        superCounts[(edge >>> SUPER_BITS) * alphabet + code] + counts[group * alphabet + code];
    int before =
        edge <= rank ? atEdge + count(symbol, edge, rank) : atEdge - count(symbol, rank, edge);
    return firstRank[symbol] + before - (symbol == 0 && wholeRank < rank ? 1 : 0);
  }

  private int nearestGroup(int rank) {
    return (rank + (1 << (groupBits - 1))) >>> groupBits;
  }

  private int count(int symbol, int from, int to) {
    int count = 0;
    for (; from <= to - Long.BYTES; from += Long.BYTES) {
      count += Long.bitCount(equalBytes(symbol, from));
    }
    return count + Long.bitCount(equalBytes(symbol, from) & ~(-1L << (8 * (to - from))));
  }

  private long equalBytes(int symbol, int at) {
    long difference = Bytes.word(bwt, at) ^ (symbol * ONES);
    return ~(((difference & LOW_SEVEN) + LOW_SEVEN) | difference | LOW_SEVEN);
  }
}
