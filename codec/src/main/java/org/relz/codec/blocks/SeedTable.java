package org.relz.codec.blocks;

import org.relz.parsers.adaptive.HashSlots;
import org.relz.parsers.io.Bytes;

/**
 * Finds <i>seeds</i>: exact matches of {@link #K} bases on either strand of DNA, from which a copy
 * can be grown. It is fed the bases in the gaps between long copies. A k-mer is hashed in its
 * canonical form, the smaller of itself and its reverse complement, so both strands sample the same
 * k-mers and find them in the same slot.
 */
final class SeedTable {
  static final int K = 20;

  // One k-mer in 2^SAMPLE_BITS is entered and looked up.
  private static final int SAMPLE_BITS = 3;
  private static final long KMER_MASK = (1L << (2 * K)) - 1;

  // A slot, from its low bits up: POSITION_BITS bits of the position of the k-mer's last base; the
  // bit STRAND, set if the canonical form is the reverse complement; and check bits of the hash. An
  // empty slot is 0.
  private static final int POSITION_BITS = 44;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
  private static final long STRAND = 1L << POSITION_BITS;

  private final long memory;
  private long[] slots = new long[1 << 10];
  private long entered;

  // forward is the latest K bases at two bits each, and backward is their reverse complement. Both
  // are valid once basesInARow has reached K.
  private long forward;
  private long backward;
  private int basesInARow;

  SeedTable(long memory) {
    this.memory = memory;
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
    long hash = (sampled ^ (sampled >>> 29)) * Bytes.MIX;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
    long own = (hash >>> 12) << (POSITION_BITS + 1) | (forward < backward ? 0 : STRAND);
    long entry = slots[slot];
    slots[slot] = own | (position & POSITION_MASK);
    if (entry == 0 || (entry ^ own) >>> (POSITION_BITS + 1) != 0) {
      if (++entered > slots.length / 4 && 3L * Long.BYTES * slots.length <= memory) {
        slots = HashSlots.enlarge(slots, 1);
      }
      return 0;
    }
    long distance = (position - entry) & POSITION_MASK;
    return ((entry ^ own) & STRAND) == 0
        ? distance
        : Alignment.reverse(position, position - distance - (K - 1));
  }
}
