package org.relz.parsers.suffix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.run.Interrupts;

/** For each symbol, a cursor into the range of the suffix array whose suffixes start with it. */
final class Buckets {
  private static final int BATCH = 1 << 11;

  private final Symbols text;
  private final int[] cursors;
  private final int @Nullable [] sizes;

  /**
   * Keeps the sizes of the buckets in a second array if {@code spareInts} has room for it.
   * Otherwise {@link #heads} and {@link #tails} count the symbols anew each time.
   */
  Buckets(Symbols text, long spareInts) {
    this.text = text;
    this.cursors = new int[text.alphabetSize()];
    this.sizes = 2L * cursors.length <= spareInts ? new int[cursors.length] : null;
  }

  /**
   * Counts the symbols, if there is an array to keep the sizes in. Call this before asking for
   * cursors.
   */
  void keepSizes() {
    if (sizes != null) {
      count(text, sizes);
    }
  }

  /** Returns the cursors, each at the first slot of its bucket. */
  int[] heads() {
    return cursors(0);
  }

  /** Returns the cursors, each just past the last slot of its bucket. */
  int[] tails() {
    return cursors(-1);
  }

  /** Sets each cursor to its bucket's start if the mask is 0, and to its end if the mask is -1. */
  private int[] cursors(int ownSizeMask) {
    int[] counts = sizes != null ? sizes : count(text, cursors);
    int before = 0;
    for (int symbol = 0; symbol < cursors.length; symbol++) {
      int size = counts[symbol];
      cursors[symbol] = before + (size & ownSizeMask);
      before += size;
    }
    return cursors;
  }

  private static int[] count(Symbols text, int[] counts) {
    Arrays.fill(counts, 0);
    for (int from = 0, to; from < text.length(); from = to) {
      Interrupts.check();
      to = from + Math.min(BATCH, text.length() - from);
      count(text, from, to, counts);
    }
    return counts;
  }

  private static void count(Symbols text, int from, int to, int[] counts) {
    for (int i = from; i < to; i++) {
      counts[text.at(i)]++;
    }
  }
}
