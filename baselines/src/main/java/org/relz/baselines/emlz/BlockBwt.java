package org.relz.baselines.emlz;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;

/**
 * The Burrows-Wheeler transform of a block, for backward search, in 3 bytes a symbol.
 *
 * <p>{@code bwt[rank]} is the byte before the suffix with that rank; there is no end marker.
 * Backward search needs the number of times that a byte occurs before a rank. For that the BWT is
 * divided into <i>supergroups</i> of 2^16 ranks and <i>groups</i> of 64 to 256 ranks, with a count
 * for each byte value at the start of each. The bytes between a rank and the nearest start of a
 * group are counted eight at a time.
 */
final class BlockBwt {
  private static final int SUPER_BITS = 16;
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN = 0x7f * ONES;

  private final byte[] bwt;

  // The rank of the suffix that is the whole block. No byte precedes it, so the BWT has a false
  // zero there, which every query discounts.
  private final int wholeBlockRank;

  // The byte values that occur are numbered from 0 to codeCount - 1, and absent ones have -1. The
  // value zero always has the code 0.
  private final int[] codes = new int[256];

  // For each byte value, the number of suffixes that are no greater than that byte alone.
  private final int[] firstRank = new int[256];
  private final int codeCount;
  private final int groupBits;

  // superCounts[s * codeCount + code] counts a byte value before supergroup s.
  // groupCounts[g * codeCount + code] counts it from the start of its supergroup to group g.
  private final int[] superCounts;
  private final char[] groupCounts;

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
    // The block's last byte is a suffix that no step back can reach, since it precedes no suffix.
    firstRank[block[block.length - 1] & 0xff]++;
    codeCount = used;
    groupBits = Math.max(6, 32 - Integer.numberOfLeadingZeros(codeCount - 1));
    int groups = (block.length >>> groupBits) + 2;
    bwt = new byte[groups << groupBits];
    int whole = 0;
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      bwt[rank] = sa[rank] == 0 ? 0 : block[sa[rank] - 1];
      whole = sa[rank] == 0 ? rank : whole;
    }
    wholeBlockRank = whole;
    superCounts = new int[((bwt.length >>> SUPER_BITS) + 1) * codeCount];
    groupCounts = new char[groups * codeCount];
    fillCounts(groups);
  }

  private void fillCounts(int groups) {
    int[] seen = new int[codeCount];
    for (int group = 0; group < groups; group++) {
      Interrupts.checkAt(group);
      int from = group << groupBits;
      int row = (from >>> SUPER_BITS) * codeCount;
      if (from % (1 << SUPER_BITS) == 0) {
        System.arraycopy(seen, 0, superCounts, row, codeCount);
      }
      for (int code = 0; code < codeCount; code++) {
        groupCounts[group * codeCount + code] = (char) (seen[code] - superCounts[row + code]);
      }
      for (int rank = from; rank < from + (1 << groupBits); rank++) {
        seen[codes[bwt[rank] & 0xff]]++;
      }
    }
  }

  /** Tells whether the symbol comes just before the suffix of a rank in the block. */
  boolean isPrecededBy(int rank, int symbol) {
    return (bwt[rank] & 0xff) == symbol && rank != wholeBlockRank;
  }

  /**
   * Loads what {@link #stepBack} will read, to bring it into the cache. The result means nothing.
   */
  int prefetch(int symbol, int rank) {
    int group = nearestGroup(rank);
    return bwt[rank]
        + bwt[Math.max(0, (group << groupBits) - ((rank >>> (groupBits - 1)) & 1))]
        + groupCounts[group * codeCount + Math.max(0, codes[symbol])];
  }

  /**
   * One step of backward search. If {@code rank} suffixes are smaller than a pattern, returns how
   * many are smaller than the symbol followed by the pattern.
   */
  int stepBack(int symbol, int rank) {
    int code = codes[symbol];
    if (code < 0) {
      return firstRank[symbol];
    }
    int group = nearestGroup(rank);
    int groupStart = group << groupBits;
    int atGroupStart =
        superCounts[(groupStart >>> SUPER_BITS) * codeCount + code]
            + groupCounts[group * codeCount + code];
    int before =
        groupStart <= rank
            ? atGroupStart + count(symbol, groupStart, rank)
            : atGroupStart - count(symbol, rank, groupStart);
    return firstRank[symbol] + before - (symbol == 0 && wholeBlockRank < rank ? 1 : 0);
  }

  private int nearestGroup(int rank) {
    return (rank + (1 << (groupBits - 1))) >>> groupBits;
  }

  /** Counts a symbol in {@code bwt[from, to)}. */
  private int count(int symbol, int from, int to) {
    int count = 0;
    for (; from <= to - Long.BYTES; from += Long.BYTES) {
      count += Long.bitCount(equalBytes(symbol, from));
    }
    return count + Long.bitCount(equalBytes(symbol, from) & ~(-1L << (8 * (to - from))));
  }

  /** Returns a word with the top bit set in each of the eight bytes that equals the symbol. */
  private long equalBytes(int symbol, int at) {
    long difference = Bytes.word(bwt, at) ^ (symbol * ONES);
    return ~(((difference & LOW_SEVEN) + LOW_SEVEN) | difference | LOW_SEVEN);
  }
}
