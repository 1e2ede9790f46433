package org.relz.codec.measures;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.PermutedLcp;

/**
 * Computes δ, the largest d_k / k, from a histogram of the LCP values.
 *
 * <p>The suffixes that start with the same k symbols are neighbours in the suffix array, and only
 * the first of them has an LCP value below k. So have the k - 1 suffixes that are shorter than k.
 * Hence d_k is the number of LCP values below k, less k - 1.
 *
 * <p>The LCP array is never stored. Its values are computed in text order by {@link PermutedLcp},
 * for a quarter of the text at a time, which takes n bytes. The histogram covers n / 8 values at a
 * time, which takes n / 2 bytes. As d_k is at most n, the first histogram is enough unless δ is
 * below 8.
 */
final class SubstringComplexity {
  private SubstringComplexity() {}

  /** Returns δ, in O(n) time. */
  static double delta(byte[] text, int[] suffixArray, Workers workers) throws IOException {
    int n = text.length;
    int[] block = new int[n / 4 + 1];
    int[] histogram = new int[n / 8 + 1];
    double delta = 0;
    long valuesBelowK = 0;
    // There are only n - k + 1 substrings of length k, so larger k cannot raise the maximum.
    for (int k = 1; n - k + 1 > delta * k; k++) {
      int slot = (k - 1) % histogram.length;
      if (slot == 0) {
        countLcpValues(text, suffixArray, k - 1, block, histogram, workers);
      }
      valuesBelowK += histogram[slot];
      delta = Math.max(delta, (double) (valuesBelowK - (k - 1)) / k);
    }
    return delta;
  }

  /** Sets {@code histogram[i]} to the number of LCP values that equal {@code lowest + i}. */
  private static void countLcpValues(
      byte[] text, int[] suffixArray, int lowest, int[] block, int[] histogram, Workers workers)
      throws IOException {
    Arrays.fill(histogram, 0);
    int cap = lowest + histogram.length;
    for (int start = 0, size; start < text.length; start += size) {
      size = Math.min(block.length, text.length - start);
      PermutedLcp.fill(text, suffixArray, start, size, cap, block, workers);
      for (int i = 0; i < size; i++) {
        if (block[i] >= lowest && block[i] < cap) {
          histogram[block[i] - lowest]++;
        }
      }
    }
  }
}
