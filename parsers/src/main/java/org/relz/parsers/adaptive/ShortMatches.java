package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * Turns the {@link Candidates} of a block into matches, by comparing each with the {@link
 * Reference} in both directions. For each offset it keeps the match that starts there and ends
 * furthest.
 *
 * <p>A match is one long, so that the greater of two is the one that ends further. Bits 41 and up
 * are its end, as an offset in the block. Bit 40 is set if it is <i>unfinished</i>, that is, was
 * not compared to its end. The low 40 bits are its source's address minus its own offset. 0 means
 * no match.
 */
final class ShortMatches {
  // A candidate is compared for at most this many bytes each way. The PhraseChooser compares
  // further if it takes the match.
  private static final int FOLLOWED = 128;
  private static final int SOURCE_BITS = 40;
  private static final long UNFINISHED = 1L << SOURCE_BITS;
  private static final int END_SHIFT = SOURCE_BITS + 1;
  private static final int BATCH = 1 << 10;

  private final Reference reference;
  // byStart[offset] is the best match that starts at that offset of the block.
  private long[] byStart = new long[0];
  // The index of the block's new range that holds the current candidate.
  private int range;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  ShortMatches(Reference reference) {
    this.reference = reference;
  }

  static int end(long match) {
    return (int) (match >>> END_SHIFT);
  }

  static boolean isUnfinished(long match) {
    return (match & UNFINISHED) != 0;
  }

  /** Returns the address of the match's source for an offset of the block. */
  static long addressAt(long match, int offset) {
    return (match + offset) & (UNFINISHED - 1);
  }

  /** Measures the candidates. All matches start in the block's new ranges. */
  void measure(Block block, Candidates candidates) {
    if (byStart.length < block.length) {
      byStart = new long[block.length];
    }
    range = 0;
    for (int from = 0; from < candidates.size; from += BATCH) {
      int to = Math.min(candidates.size, from + BATCH);
      loadSources(candidates.pairs, from, to);
      measure(block, candidates.pairs, from, to);
    }
  }

  /**
   * Removes the matches that start in {@code [from, to)}, and returns the best of them and {@code
   * bestSoFar}.
   */
  long takeBest(int from, int to, long bestSoFar) {
    long best = bestSoFar;
    for (int start = from; start < to; start++) {
      best = greater(best, byStart[start]);
      byStart[start] = 0;
    }
    return best;
  }

  /** Brings the sources into the cache, in a loop so short that the misses overlap. */
  private void loadSources(long[] pairs, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      long address = Candidates.address(pairs[i]);
      byte[] slab = reference.slab(address);
      sum += slab[Reference.offset(address) - 8] + slab[Reference.offset(address) + 15];
    }
    loaded = sum;
  }

  private void measure(Block block, long[] pairs, int from, int to) {
    byte[] text = block.bytes;
    int rangeStart = block.newRanges.from(range);
    int rangeEnd = block.newRanges.to(range);
    for (int i = from; i < to; i++) {
      int offset = Candidates.offset(pairs[i]);
      long address = Candidates.address(pairs[i]);
      while (offset >= rangeEnd) {
        rangeStart = block.newRanges.from(++range);
        rangeEnd = block.newRanges.to(range);
      }
      byte[] slab = reference.slab(address);
      int source = Reference.offset(address);
      // Most matches end within two words to the right and one to the left.
      int right =
          Bytes.equalBytes(
              Bytes.word(slab, source) ^ Bytes.word(text, offset),
              Bytes.word(slab, source + 8) ^ Bytes.word(text, offset + 8));
      int left = 8;
      if (offset >= 8) {
        left = Bytes.equalBytesBefore(Bytes.word(slab, source - 8) ^ Bytes.word(text, offset - 8));
      }
      long unfinished = 0;
      if (right == 16 || offset + 16 > block.length) {
        int limit = Math.min(FOLLOWED, Math.min(block.length - offset, slab.length - source));
        right = Bytes.matchLength(slab, source, text, offset, limit);
        unfinished = right == limit ? UNFINISHED : 0;
      }
      if (left == 8 || left > offset - rangeStart) {
        int limit = Math.min(FOLLOWED, Math.min(source, offset - rangeStart));
        left = Bytes.matchLengthBefore(slab, source, text, offset, limit);
      }
      long match =
          (long) (offset + right) << END_SHIFT
              | unfinished
              | ((address - offset) & (UNFINISHED - 1));
      byStart[offset - left] = greater(byStart[offset - left], match);
    }
  }

  /** {@link Math#max} without a branch, for numbers that are not negative. */
  private static long greater(long a, long b) {
    return a + ((b - a) & ((a - b) >> 63));
  }
}
