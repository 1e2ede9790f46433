package org.relz.codec.measures;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/**
 * Counts the runs of the Burrows-Wheeler transform (BWT) of a text and an end marker, without
 * storing the transform. It is told of the pairs of neighbouring symbols, in any order.
 */
public final class BwtRuns {
  static final int END_MARKER = -1;

  private static final int NONE = -2;
  private static final int RANKS_PER_TASK = 1 << 12;

  private long changes;
  private int beforeMarker = NONE;
  private int afterMarker = NONE;

  BwtRuns() {}

  /** Counts the runs from the suffix array, which is of the text alone. */
  static BwtRuns of(byte[] text, int[] suffixArray, Workers workers) throws IOException {
    BwtRuns runs = new BwtRuns();
    workers.forRanges(
        text.length, RANKS_PER_TASK, () -> (from, to) -> runs.add(of(text, suffixArray, from, to)));
    return runs;
  }

  /** Compares the symbol of each rank in {@code [from, to)} with the one before. */
  private static BwtRuns of(byte[] text, int[] suffixArray, int from, int to) {
    BwtRuns part = new BwtRuns();
    // The smallest suffix is the end marker alone, at position n. The suffix array leaves it out.
    int previous = symbolBefore(text, from == 0 ? text.length : suffixArray[from - 1]);
    for (int rank = from; rank < to; rank++) {
      int symbol = symbolBefore(text, suffixArray[rank]);
      part.addNeighbours(previous, symbol);
      previous = symbol;
    }
    return part;
  }

  private static int symbolBefore(byte[] text, int position) {
    return position == 0 ? END_MARKER : text[position - 1] & 0xff;
  }

  /** Notes that one symbol follows another in the BWT. Pairs of equal symbols may be left out. */
  void addNeighbours(int first, int second) {
    changes += first == second ? 0 : 1;
    if (second == END_MARKER) {
      beforeMarker = first;
    } else if (first == END_MARKER) {
      afterMarker = second;
    }
  }

  private synchronized void add(BwtRuns part) {
    changes += part.changes;
    beforeMarker = Math.max(beforeMarker, part.beforeMarker);
    afterMarker = Math.max(afterMarker, part.afterMarker);
  }

  /** Returns r, in which the end marker is a run. */
  public long withMarker() {
    return 1 + changes;
  }

  /** Returns the runs that remain when the end marker is taken out of the transform. */
  public long withoutMarker() {
    boolean splitsARun = beforeMarker != NONE && beforeMarker == afterMarker;
    return withMarker() - (splitsARun ? 2 : 1);
  }
}
