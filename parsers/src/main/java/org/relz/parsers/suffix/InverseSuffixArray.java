package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** Inverts a suffix array on all threads. */
public final class InverseSuffixArray {
  private static final int RANGE = 1 << 12;

  private InverseSuffixArray() {}

  /** Sets {@code ranks[position]} to the rank of the suffix that starts at each position. */
  public static void fill(int[] sa, int[] ranks, Workers workers) throws IOException {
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
}
