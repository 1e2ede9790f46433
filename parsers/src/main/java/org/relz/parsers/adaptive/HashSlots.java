package org.relz.parsers.adaptive;

/**
 * Enlarges hash tables that choose a slot by the top bits of a hash, and do not keep their keys.
 */
public final class HashSlots {
  private HashSlots() {}

  /**
   * Returns a table that is 2^{@code moreBits} times as large. Without its key an entry cannot be
   * hashed again, so it is copied to every slot that its key could have in the larger table.
   */
  public static long[] enlarge(long[] slots, int moreBits) {
    long[] larger = new long[slots.length << moreBits];
    for (int slot = 0; slot < larger.length; slot++) {
      larger[slot] = slots[slot >>> moreBits];
    }
    return larger;
  }
}
