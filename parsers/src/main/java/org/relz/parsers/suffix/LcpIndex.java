package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relz.parsers.run.Workers;

/** A suffix array with its inverse and its LCP array, in 13 bytes a symbol with the text. */
public final class LcpIndex {
  public static final int FAN_BITS = 5;
  public static final int FAN = 1 << FAN_BITS;

  private static final int RANGE = 1 << 12;

  public final int[] sa;
  public final int[] ranks;

  /** How much each rank shares with the one before; 0 for the first and for one past the last. */
  public final int[] lcp;

  // The LCP array, and above it the minima of groups of the level below.
  private final int[][] levels;

  public LcpIndex(byte[] text, Workers workers) throws IOException {
    sa = SuffixSorter.sort(Symbols.of(text), workers);
    // The array of ranks first lends its space to the LCP values in text order.
    ranks = PermutedLcp.of(text, sa, workers);
    lcp = new int[text.length + 1];
    workers.forRanges(text.length, RANGE, () -> this::permute);
    workers.forRanges(text.length, RANGE, () -> this::invert);
    List<int[]> tree = new ArrayList<>(List.of(lcp));
    for (int[] level = lcp; level.length > FAN; ) {
      level = minima(level);
      tree.add(level);
    }
    levels = tree.toArray(int[][]::new);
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

  private static int[] minima(int[] level) {
    int[] above = new int[(level.length - 1) / FAN + 1];
    Arrays.fill(above, Integer.MAX_VALUE);
    for (int i = 0; i < level.length; i++) {
      above[i >>> FAN_BITS] = Math.min(above[i >>> FAN_BITS], level[i]);
    }
    return above;
  }

  /** Returns the first rank that shares {@code length} symbols, at least 1, with this one. */
  public int firstSharing(int rank, int length) {
    int height = 0;
    int at = rank;
    while (levels[height][at] >= length) {
      if (at % FAN == 0) {
        at = at / FAN - 1;
        height++;
      } else {
        at--;
      }
    }
    while (height > 0) {
      int[] level = levels[--height];
      at = Math.min(level.length - 1, at * FAN + FAN - 1);
      while (level[at] >= length) {
        at--;
      }
    }
    return at;
  }

  /** Returns the first rank after this one that does not share {@code length} symbols with it. */
  public int endOfSharing(int rank, int length) {
    int height = 0;
    int at = rank + 1;
    while (levels[height][at] >= length) {
      if (++at % FAN == 0) {
        at /= FAN;
        height++;
      }
    }
    while (height > 0) {
      int[] level = levels[--height];
      at *= FAN;
      while (level[at] >= length) {
        at++;
      }
    }
    return at;
  }
}
