package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * Turns the {@link Candidates} of a block into matches, by comparing each with the {@link
 * Reference} in both directions. For each offset it keeps the match that starts there and ends
 * furthest.
 *
 * <p>A match is one long, so that the greater of two is the one that ends further. Bits 44 and up
 * are its end, as an offset in the block. Bit 43 is set if it is <i>unfinished</i>, that is, was
 * not compared to its end. The next six bits are its length, or {@link #UNKNOWN_LENGTH} if it is
 * too long for them or may start earlier. The low 37 bits are its source's address minus its own
 * offset. 0 means no match.
 */
final class ShortMatches {
  // A candidate is compared for at most this many bytes each way. The PhraseChooser compares
  // further if it takes the match.
  private static final int FOLLOWED = 128;
  private static final int SOURCE_BITS = Reference.ADDRESS_BITS + 1;
  private static final long SOURCE_MASK = (1L << SOURCE_BITS) - 1;
  static final int UNKNOWN_LENGTH = 63;
  private static final long UNFINISHED = (UNKNOWN_LENGTH + 1L) << SOURCE_BITS;
  private static final int END_SHIFT = Long.numberOfTrailingZeros(UNFINISHED) + 1;
  private static final int BATCH = 1 << 7;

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

  static int length(long match) {
    return (int) (match >>> SOURCE_BITS) & UNKNOWN_LENGTH;
  }

  static boolean isUnfinished(long match) {
    return (match & UNFINISHED) != 0;
  }

  /** Returns the address of the match's source for an offset of the block. */
  static long addressAt(long match, int offset) {
    return (match + offset) & SOURCE_MASK;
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
      sum += slab[Reference.offset(address) - 16] + slab[Reference.offset(address) + 15];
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
      // Most matches end within two words on either side.
      int right =
          Bytes.equalBytes(
              Bytes.word(slab, source) ^ Bytes.word(text, offset),
              Bytes.word(slab, source + 8) ^ Bytes.word(text, offset + 8));
      int left = 16;
      if (offset >= 16) {
        left =
            Bytes.equalBytesBefore(
                Bytes.word(slab, source - 8) ^ Bytes.word(text, offset - 8),
                Bytes.word(slab, source - 16) ^ Bytes.word(text, offset - 16));
      }
      long unfinished = 0;
      if (right == 16 || offset + 16 > block.length) {
        int limit = Math.min(FOLLOWED, Math.min(block.length - offset, slab.length - source - 8));
        right = wordsRight(slab, source, text, offset, limit);
        unfinished = right == limit ? UNFINISHED : 0;
      }
      int before = left;
      if (left == 16 || left > offset - rangeStart) {
        int limit = Math.min(FOLLOWED, Math.min(source, offset - rangeStart));
        left = wordsLeft(slab, source, text, offset, limit);
        before = left < limit ? left : UNKNOWN_LENGTH;
      }
      long match =
          (long) (offset + right) << END_SHIFT
              | unfinished
              | (long) Math.min(UNKNOWN_LENGTH, before + right) << SOURCE_BITS
              | ((address - offset) & SOURCE_MASK);
      byStart[offset - left] = greater(byStart[offset - left], match);
    }
  }

  /**
   * Returns the length of a match, at most {@code limit}. For so few words, a plain loop is quicker
   * than the JDK's vector routine. Both arrays must have a word to spare after the limit.
   */
  private static int wordsRight(byte[] slab, int source, byte[] text, int offset, int limit) {
    for (int length = 0; length < limit; length += Long.BYTES) {
      long difference = Bytes.word(slab, source + length) ^ Bytes.word(text, offset + length);
      if (difference != 0) {
        return Math.min(limit, length + (Long.numberOfTrailingZeros(difference) >>> 3));
      }
    }
    return limit;
  }

  private static int wordsLeft(byte[] slab, int source, byte[] text, int offset, int limit) {
    if (Math.min(source, offset) < limit + Long.BYTES) {
      return Bytes.matchLengthBefore(slab, source, text, offset, limit);
    }
    for (int length = Long.BYTES; length - Long.BYTES < limit; length += Long.BYTES) {
      long difference = Bytes.word(slab, source - length) ^ Bytes.word(text, offset - length);
      if (difference != 0) {
        return Math.min(limit, length - Long.BYTES + Bytes.equalBytesBefore(difference));
      }
    }
    return limit;
  }

  /** {@link Math#max} without a branch, for numbers that are not negative. */
  private static long greater(long a, long b) {
    return a + ((b - a) & ((a - b) >> 63));
  }
}
