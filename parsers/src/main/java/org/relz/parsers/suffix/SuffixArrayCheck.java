package org.relz.parsers.suffix;

import org.relz.parsers.run.Interrupts;

/**
 * Checks a suffix array that a caller has handed in, in O(n) time and with no array of size n.
 *
 * <p>Suffixes that start with the same byte are ordered by what follows that byte. So a scan of the
 * true suffix array, with each position moved one to the left, lists the suffixes of every bucket
 * in order. The check makes this scan and compares. It starts at the empty suffix n, which demands
 * that n - 1 is in the array, which demands n - 2, and so on: only a permutation can pass.
 */
public final class SuffixArrayCheck {
  private SuffixArrayCheck() {}

  /** Throws an {@link IllegalArgumentException} unless {@code sa} is the text's suffix array. */
  public static void require(byte[] text, int[] sa) {
    int n = text.length;
    if (sa.length != n) {
      throw new IllegalArgumentException(
          "the suffix array has " + sa.length + " entries, but the text has " + n + " bytes");
    }
    Buckets buckets = new Buckets(Symbols.of(text), 0);
    buckets.keepSizes();
    int[] nextSlots = buckets.heads();
    for (int rank = -1; rank < n; rank++) {
      Interrupts.checkAt(rank);
      int position = rank < 0 ? n : sa[rank];
      if (rank >= 0 && (position < 0 || position >= n)) {
        throw new IllegalArgumentException(
            "the suffix array holds " + position + ", which is no position of the text");
      }
      if (position > 0) {
        int slot = nextSlots[text[position - 1] & 0xff]++;
        if (slot == n || sa[slot] != position - 1) {
          throw new IllegalArgumentException(
              "the suffix array does not list each suffix of the text once, in sorted order");
        }
      }
    }
  }
}
