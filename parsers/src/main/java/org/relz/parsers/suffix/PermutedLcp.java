package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/** The LCP array in text order, by the Φ algorithm of Kärkkäinen, Manzini and Puglisi. */
public final class PermutedLcp {
  private static final int RANGE = 1 << 12;
  private static final int AHEAD = 256;

  private PermutedLcp() {}

  /** Returns how much each suffix shares with the one before it in the suffix array. */
  public static int[] of(byte[] text, int[] sa, Workers workers) throws IOException {
    int n = text.length;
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
    // A range starts with no knowledge of the value before it, so ranges are few.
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
