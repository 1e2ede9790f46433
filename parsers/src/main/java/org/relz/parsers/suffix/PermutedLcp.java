package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/** The LCP array in text order, by the Φ algorithm of Kärkkäinen, Manzini and Puglisi. */
public final class PermutedLcp {
  private static final int RANGE = 1 << 12;
  private static final int AHEAD = 256;

  private PermutedLcp() {}

  /**
   * Returns, for each position, the length of the longest common prefix of its suffix and the
   * suffix before it in the suffix array; 0 for the smallest suffix.
   */
  public static int[] of(byte[] text, int[] sa, Workers workers) throws IOException {
    int n = text.length;
    // First Φ: for each position, the start of the preceding suffix, or its own for the smallest.
    int[] values = new int[n];
    workers.forRanges(
        n,
        RANGE,
        () ->
            (from, to) -> {
              for (int rank = from; rank < to; rank++) {
                values[sa[rank]] = sa[Math.max(0, rank - 1)];
              }
            });
    // Each range compares its first suffix from scratch, which can take n steps, so ranges are few.
    workers.forRanges(n, n / 64 + RANGE, () -> (from, to) -> compare(text, values, from, to));
    return values;
  }

  /** Copies LCP values from text order into {@code lcp[0, n)}, in the order of the suffix array. */
  public static void toRankOrder(int[] inTextOrder, int[] sa, int[] lcp, Workers workers)
      throws IOException {
    workers.forRanges(
        sa.length,
        RANGE,
        () ->
            (from, to) -> {
              for (int rank = from; rank < to; rank++) {
                lcp[rank] = inTextOrder[sa[rank]];
              }
            });
  }

  /**
   * Replaces Φ by the LCP values in {@code values[from, to)}. A value is at least the one before it
   * minus 1, so each comparison starts there.
   */
  private static void compare(byte[] text, int[] values, int from, int to) {
    int[] scratch = new int[AHEAD];
    Symbols symbols = Symbols.of(text);
    int shared = 0;
    for (int at = from; at < to; at++) {
      if ((at - from) % AHEAD == 0) {
        Interrupts.check();
        symbols.gather(values, at, Math.min(AHEAD, to - at), scratch);
      }
      int before = values[at];
      int limit = text.length - Math.max(at, before) - shared;
      shared = before == at ? 0 : shared + symbols.matchLength(at + shared, before + shared, limit);
      values[at] = shared;
      shared = Math.max(0, shared - 1);
    }
  }
}
