package org.relz.codec.measures;

import java.io.IOException;
import java.util.concurrent.atomic.LongAdder;
import org.relz.parsers.run.Workers;

/** Counts the runs of the Burrows-Wheeler transform (BWT) without storing the transform. */
public final class BwtRuns {
  private static final int END_MARKER = -1;
  private static final int RANKS_PER_TASK = 1 << 12;

  private BwtRuns() {}

  /** Returns r for the text followed by an end marker. The suffix array is of the text alone. */
  public static long count(byte[] text, int[] suffixArray, Workers workers) throws IOException {
    LongAdder changes = new LongAdder();
    workers.forRanges(
        text.length,
        RANKS_PER_TASK,
        () -> (from, to) -> changes.add(changes(text, suffixArray, from, to)));
    return 1 + changes.sum();
  }

  /** Counts the ranks in {@code [from, to)} whose BWT symbol differs from the one before. */
  private static int changes(byte[] text, int[] suffixArray, int from, int to) {
    // The smallest suffix is the end marker alone, at position n. The suffix array leaves it out.
    int previous = symbolBefore(text, from == 0 ? text.length : suffixArray[from - 1]);
    int changes = 0;
    for (int rank = from; rank < to; rank++) {
      int symbol = symbolBefore(text, suffixArray[rank]);
      changes += symbol == previous ? 0 : 1;
      previous = symbol;
    }
    return changes;
  }

  private static int symbolBefore(byte[] text, int position) {
    return position == 0 ? END_MARKER : text[position - 1] & 0xff;
  }
}
