package org.relz.codec.measures;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Computes δ, the largest d_k / k, from a histogram of the LCP values.
 *
 * <p>The suffixes that start with the same k symbols are neighbours in the suffix array, and only
 * the first of them has an LCP value below k. So have the k - 1 suffixes that are shorter than k.
 * Hence d_k is the number of LCP values below k, less k - 1.
 *
 * <p>The LCP array is never stored. Its values are computed in text order by the Φ algorithm of
 * Kärkkäinen, Manzini and Puglisi, for a quarter of the text at a time, which takes n bytes. The
 * histogram covers n / 8 values at a time, which takes n / 2 bytes. As d_k is at most n, the first
 * histogram is enough unless δ is below 8.
 */
final class SubstringComplexity {
  private static final int MIN_TASK = 1 << 12;
  private static final int TASKS_PER_THREAD = 16;

  private final byte[] text;
  private final int[] suffixArray;
  private final Workers workers;

  // For the suffix at position blockStart + i, block[i] is first the position of its predecessor
  // (the array Φ), and then its LCP value.
  private final int[] block;

  private SubstringComplexity(byte[] text, int[] suffixArray, Workers workers) {
    this.text = text;
    this.suffixArray = suffixArray;
    this.workers = workers;
    this.block = new int[text.length / 4 + 1];
  }

  /** Returns δ, in O(n) time. */
  static double delta(byte[] text, int[] suffixArray, Workers workers) throws IOException {
    return new SubstringComplexity(text, suffixArray, workers).delta();
  }

  private double delta() throws IOException {
    int n = text.length;
    int[] histogram = new int[n / 8 + 1];
    double delta = 0;
    long valuesBelowK = 0;
    // There are only n - k + 1 substrings of length k, so larger k cannot raise the maximum.
    for (int k = 1; n - k + 1 > delta * k; k++) {
      int slot = (k - 1) % histogram.length;
      if (slot == 0) {
        countLcpValues(k - 1, histogram);
      }
      valuesBelowK += histogram[slot];
      delta = Math.max(delta, (double) (valuesBelowK - (k - 1)) / k);
    }
    return delta;
  }

  /** Sets {@code histogram[i]} to the number of LCP values that equal {@code lowest + i}. */
  private void countLcpValues(int lowest, int[] histogram) throws IOException {
    Arrays.fill(histogram, 0);
    int cap = lowest + histogram.length;
    for (int start = 0, size; start < text.length; start += size) {
      size = Math.min(block.length, text.length - start);
      fillBlock(start, size, cap);
      for (int i = 0; i < size; i++) {
        if (block[i] >= lowest && block[i] < cap) {
          histogram[block[i] - lowest]++;
        }
      }
    }
  }

  /** Computes the LCP values of {@code size} suffixes. A value above {@code cap} counts as cap. */
  private void fillBlock(int blockStart, int size, int cap) throws IOException {
    workers.forRanges(
        text.length, MIN_TASK, () -> (from, to) -> storePredecessors(blockStart, size, from, to));
    // Each task compares its first suffix from the first symbol on, so there are few tasks.
    int taskSize = Math.max(MIN_TASK, size / workers.threads() / TASKS_PER_THREAD);
    workers.forRanges(size, taskSize, () -> (from, to) -> compare(blockStart, from, to, cap));
  }

  private void storePredecessors(int blockStart, int size, int fromRank, int toRank) {
    for (int rank = fromRank; rank < toRank; rank++) {
      int i = suffixArray[rank] - blockStart;
      if (i >= 0 && i < size) {
        // The predecessor of the smallest suffix is the empty one, at position n.
        block[i] = rank == 0 ? text.length : suffixArray[rank - 1];
      }
    }
  }

  /** Replaces the predecessors in {@code block[from, to)} by LCP values. */
  private void compare(int blockStart, int from, int to, int cap) {
    int shared = 0;
    for (int i = from; i < to; i++) {
      if (i % MIN_TASK == 0) {
        Interrupts.check();
      }
      int position = blockStart + i;
      int predecessor = block[i];
      int limit = Math.min(cap, text.length - Math.max(position, predecessor));
      shared +=
          Bytes.matchLength(text, position + shared, text, predecessor + shared, limit - shared);
      block[i] = shared;
      // From one position to the next, the LCP value falls by at most 1.
      shared = Math.max(0, shared - 1);
    }
  }
}
