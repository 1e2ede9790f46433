package org.relz.parsers.adaptive.copies;

import org.relz.parsers.io.Bytes;

/**
 * A hash table from keys to text positions, which grows up to a limit. A new key replaces the one
 * in its slot, so old entries fade away. An answer may be wrong, and callers check it against the
 * text.
 */
public final class PositionTable {
  public static final long ABSENT = -1;

  // A slot has the low POSITION_BITS bits of a position, and above them the low bits of the key as
  // check bits. The high bits of the key choose the slot. An empty slot is 0.
  private static final int POSITION_BITS = 44;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  private final int mostSlots;
  private long[] slots;
  private long entered;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private long loaded;

  public PositionTable(long memory) {
    // A fifth of the memory is left for the old slots, during the last fourfold growth.
    mostSlots = (int) Math.max(16, Math.min(1 << 28, memory / 5 * 4 / Long.BYTES));
    int size = mostSlots;
    while (size > 1 << 12) {
      size >>>= 2;
    }
    slots = new long[size];
  }

  /**
   * Returns the position entered under a key, which is before {@code position}. If there is none,
   * enters {@code position} and returns {@link #ABSENT}. Keys come from {@link #mix}.
   */
  long getOrEnter(long key, long position) {
    long entry = slots[slotOf(key)];
    long distance = (position - entry) & POSITION_MASK;
    if (entry != 0 && (entry ^ key << POSITION_BITS) >>> POSITION_BITS == 0) {
      return distance > 0 && distance <= position ? position - distance : ABSENT;
    }
    enter(key, position);
    return ABSENT;
  }

  /** Is like {@link #getOrEnter}, but always enters {@code position}. */
  public long exchange(long key, long position) {
    long earlier = getOrEnter(key, position);
    slots[slotOf(key)] = entryOf(key, position);
    return earlier;
  }

  /** Brings the slots of {@code keys[from, to)} into the cache. */
  void prefetch(long[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += slots[slotOf(keys[i])];
    }
    loaded = sum;
  }

  void enter(long key, long position) {
    if (++entered > slots.length / 4 && slots.length <= mostSlots / 4) {
      // Without its key an entry cannot be hashed again, so it is copied to all four slots that its
      // key could have in the larger table.
      long[] old = slots;
      slots = new long[4 * old.length];
      spread(old, slots);
    }
    slots[slotOf(key)] = entryOf(key, position);
  }

  private static void spread(long[] old, long[] larger) {
    for (int slot = 0; slot < larger.length; slot++) {
      larger[slot] = old[slot >> 2];
    }
  }

  private static long entryOf(long key, long position) {
    return key << POSITION_BITS | (position & POSITION_MASK);
  }

  /** Makes a key of a value, each bit of which depends on all bits of the value. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 31)) * Bytes.MIX;
    mixed = (mixed ^ (mixed >>> 29)) * Bytes.MIX;
    return mixed ^ (mixed >>> 32);
  }

  private int slotOf(long key) {
    return (int) (((key >>> 32) * slots.length) >>> 32);
  }
}
