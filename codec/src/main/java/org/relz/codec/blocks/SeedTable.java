package org.relz.codec.blocks;

import org.relz.parsers.adaptive.HashSlots;
import org.relz.parsers.io.Bytes;

/**
 * Finds short exact matches of DNA on either strand, from which an alignment can be grown. It is
 * fed the bases that no copy covers, and samples their k-mers by a hash that both strands agree on.
 */
final class SeedTable {
  static final int K = 20;

  // One k-mer in 2^SAMPLE_BITS is entered and looked up.
  private static final int SAMPLE_BITS = 3;
  private static final long KMER_MASK = (1L << (2 * K)) - 1;

  // A slot has check bits, then a bit for the strand, then the low bits of the k-mer's last
  // position.
  private static final int POSITION_BITS = 44;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
  private static final long STRAND = 1L << POSITION_BITS;

  private final long memory;
  private long[] slots = new long[1 << 10];
  private long entered;

  // The latest K bases at two bits each, their reverse complement, and how many of them are known.
  private long forward;
  private long backward;
  private int known;

  SeedTable(long memory) {
    this.memory = memory;
  }

  /** Says that the next base does not follow the last. */
  void restart() {
    known = 0;
  }

  /**
   * Takes the byte at a position. Returns the {@link Alignment} of an earlier k-mer that is
   * probably the one that ends with this byte, or 0.
   */
  long next(byte symbol, long position) {
    // These bits of A, C, G and T happen to count from 0 to 3.
    long base = ((symbol >> 1) ^ (symbol >> 2)) & 3;
    forward = (forward << 2 | base) & KMER_MASK;
    backward = backward >>> 2 | (3 - base) << (2 * K - 2);
    known = Alignment.complement(symbol) == symbol ? 0 : known + 1;
    long hash = (Math.min(forward, backward) + 1) * Bytes.MIX;
    return hash >>> -SAMPLE_BITS == 0 && known >= K ? exchange(hash, position) : 0;
  }

  private long exchange(long sampled, long position) {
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
