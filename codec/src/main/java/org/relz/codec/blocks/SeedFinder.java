package org.relz.codec.blocks;

import org.relz.parsers.adaptive.copies.PositionTable;
import org.relz.parsers.io.Bytes;

/**
 * Finds <i>seeds</i>: exact matches of {@link #K} bases on either strand of DNA, from which a copy
 * can be grown. It is fed the bases in the gaps between long copies. A k-mer is hashed in its
 * canonical form, the smaller of itself and its reverse complement, so both strands sample the same
 * k-mers and find them in the same slot.
 */
final class SeedFinder {
  static final int K = 20;

  // One k-mer in 2^SAMPLE_BITS is entered and looked up.
  private static final int SAMPLE_BITS = 3;
  private static final long KMER_MASK = (1L << (2 * K)) - 1;

  // The table holds twice the position of a k-mer's last base, plus 1 if the canonical form is the
  // reverse complement.
  private final PositionTable table;

  // forward is the latest K bases at two bits each, and backward is their reverse complement. Both
  // are valid once basesInARow has reached K.
  private long forward;
  private long backward;
  private int basesInARow;

  SeedFinder(long memory) {
    table = new PositionTable(memory);
  }

  /** Says that the next byte is not the one that follows the previous byte in the sequence. */
  void restart() {
    basesInARow = 0;
  }

  /**
   * Takes the byte at a position. Returns the {@link Alignment} of an earlier k-mer that is
   * probably the one that ends with this byte, or 0.
   */
  long next(byte symbol, long position) {
    // In ASCII, this maps A, C, G and T to 0, 1, 2 and 3.
    long base = ((symbol >> 1) ^ (symbol >> 2)) & 3;
    forward = (forward << 2 | base) & KMER_MASK;
    backward = backward >>> 2 | (3 - base) << (2 * K - 2);
    // A byte that is its own complement is not a base.
    basesInARow = Alignment.complement(symbol) == symbol ? 0 : basesInARow + 1;
    long hash = (Math.min(forward, backward) + 1) * Bytes.MIX;
    return hash >>> -SAMPLE_BITS == 0 && basesInARow >= K ? lookUpAndEnter(hash, position) : 0;
  }

  /**
   * Enters the current k-mer, and returns its alignment with the equal k-mer that it replaces, or
   * 0.
   */
  private long lookUpAndEnter(long sampled, long position) {
    long own = 2 * position + (forward < backward ? 0 : 1);
    long earlier = table.exchange(PositionTable.mix(sampled), own);
    if (earlier == PositionTable.ABSENT) {
      return 0;
    }
    return (earlier ^ own) % 2 == 0
        ? position - earlier / 2
        : Alignment.reverse(position, earlier / 2 - (K - 1));
  }
}
