package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/** The LCP array in text order, by the Φ algorithm of Kärkkäinen, Manzini and Puglisi. */
public final class PermutedLcp {
  private static final int RANGE = 1 << 12;
  private static final int AHEAD = 256;
  private static final int FEWEST_RANGES = 64;
  private static final int RANGES_PER_THREAD = 16;

  private PermutedLcp() {}

  /**
   * Returns, for each position, the length of the longest common prefix of its suffix and the
   * suffix before it in the suffix array; 0 for the smallest suffix.
   */
  public static int[] of(byte[] text, int[] sa, Workers workers) throws IOException {
    int[] values = new int[text.length];
    fill(text, sa, 0, text.length, text.length, values, workers);
    return values;
  }

  /**
   * Puts the values of the {@code size} positions from {@code start} on at the front of an array,
   * in one scan of the suffix array. A value above {@code cap} counts as cap.
   */
  public static void fill(
      byte[] text, int[] sa, int start, int size, int cap, int[] values, Workers workers)
      throws IOException {
    // First Φ: for each position, the start of the preceding suffix, or its own for the smallest.
    workers.forRanges(
        sa.length,
        RANGE,
        () ->
            (from, to) -> {
              for (int rank = from; rank < to; rank++) {
                int at = sa[rank] - start;
                if (at >= 0 && at < size) {
                  values[at] = sa[Math.max(0, rank - 1)];
                }
              }
            });
    // Each range compares its first suffix from scratch, which can take n steps, so ranges are few.
    int ranges = Math.max(FEWEST_RANGES, RANGES_PER_THREAD * workers.threads());
    workers.forRanges(
        size,
        size / ranges + RANGE,
        () -> (from, to) -> compare(text, start, cap, values, from, to));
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
  private static void compare(byte[] text, int start, int cap, int[] values, int from, int to) {
    int[] scratch = new int[AHEAD];
    Symbols symbols = Symbols.of(text);
    int shared = 0;
    for (int at = from; at < to; at++) {
      if ((at - from) % AHEAD == 0) {
        Interrupts.check();
        symbols.gather(values, at, Math.min(AHEAD, to - at), scratch);
      }
      int own = start + at;
      int before = values[at];
      int limit = Math.min(cap, text.length - Math.max(own, before)) - shared;
      shared =
          before == own ? 0 : shared + symbols.matchLength(own + shared, before + shared, limit);
      values[at] = shared;
      shared = Math.max(0, shared - 1);
    }
  }
}
