package org.relz.parsers.adaptive.copies;

/**
 * An index of all the text ever read, in a fixed amount of memory. It keeps old text findable long
 * after the other tables have lost it.
 *
 * <p>The text is cut into <i>cells</i> of 512 bytes, and every {@code spacing}-th cell is sampled:
 * the index takes the first key that it is asked for there and does not have. Keys are asked for
 * only where the text is new, so a repeat takes no room. No entry is ever overwritten. When the
 * index is full, the spacing doubles, and the entries of the cells that are no longer sampled go.
 *
 * <p>Sampling by position, and looking up far more often than entering, is the idea of Bentley and
 * McIlroy, "Data compression using long common strings".
 */
final class SparseIndex {
  static final long ABSENT = -1;

  private static final int CELL_BITS = 9;
  private static final int SLOT_BYTES = Integer.BYTES + Long.BYTES;
  private static final int POSITION_BITS = 48;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  private final int mostSlots;

  // Open addressing with linear probing, at most three quarters full. A slot has the high half of
  // its key in tags, where 0 means empty. In entries it has its position, and above that the low
  // bits of the key. Most searches fail, and read only the tags.
  private int[] tags;
  private long[] entries;
  private int size;

  private long spacing = 1;
  private long latestCell = -1;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  SparseIndex(long memory) {
    // A fifth of the memory is left for the old slots, during the last fourfold growth.
    mostSlots = (int) Math.max(16, Math.min(1 << 30, memory / 5 * 4 / SLOT_BYTES));
    int slots = mostSlots;
    while (slots > 1 << 12) {
      slots >>>= 2;
    }
    tags = new int[slots];
    entries = new long[slots];
  }

  /**
   * Returns the position that was entered under a key. If there is none, returns {@link #ABSENT},
   * and enters {@code position} if it is the sample of its cell. Positions must not decrease from
   * call to call.
   */
  long getOrSample(long key, long position) {
    int tag = tagOf(key);
    for (int slot = homeOf(tag); tags[slot] != 0; slot = after(slot)) {
      if (tags[slot] == tag && (entries[slot] ^ key << POSITION_BITS) >>> POSITION_BITS == 0) {
        return entries[slot] & POSITION_MASK;
      }
    }
    if (isSampled(position) && position >>> CELL_BITS != latestCell) {
      latestCell = position >>> CELL_BITS;
      put(tag, key << POSITION_BITS | position);
      while (size > tags.length / 4 * 3) {
        makeRoom();
      }
    }
    return ABSENT;
  }

  /** Brings the first tags that searches for {@code keys[from, to)} read into the cache. */
  void prefetch(long[] keys, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += tags[homeOf(tagOf(keys[i]))];
    }
    loaded = sum;
  }

  private static int tagOf(long key) {
    return (int) (key >>> Integer.SIZE) | 1;
  }

  /** Returns the distance in bytes from one sampled cell to the next. */
  long spacingBytes() {
    return spacing << CELL_BITS;
  }

  private boolean isSampled(long position) {
    return ((position >>> CELL_BITS) & (spacing - 1)) == 0;
  }

  private void makeRoom() {
    if (tags.length <= mostSlots / 4) {
      grow();
    } else {
      thinOut();
    }
  }

  private void grow() {
    int[] oldTags = tags;
    long[] oldEntries = entries;
    tags = new int[4 * oldTags.length];
    entries = new long[tags.length];
    size = 0;
    for (int slot = 0; slot < oldTags.length; slot++) {
      if (oldTags[slot] != 0) {
        put(oldTags[slot], oldEntries[slot]);
      }
    }
  }

  /**
   * Doubles the spacing. Every entry is taken out, and put back if its cell is still sampled, so
   * that no search stops at a slot that has become empty. This goes round from an empty slot, so an
   * entry can only move to a slot that has been dealt with.
   */
  private void thinOut() {
    spacing *= 2;
    int empty = 0;
    while (tags[empty] != 0) {
      empty++;
    }
    for (int slot = after(empty); slot != empty; slot = after(slot)) {
      int tag = tags[slot];
      if (tag != 0) {
        tags[slot] = 0;
        size--;
        if (isSampled(entries[slot] & POSITION_MASK)) {
          put(tag, entries[slot]);
        }
      }
    }
  }

  private void put(int tag, long entry) {
    int slot = homeOf(tag);
    while (tags[slot] != 0) {
      slot = after(slot);
    }
    tags[slot] = tag;
    entries[slot] = entry;
    size++;
  }

  private int homeOf(int tag) {
    return (int) ((Integer.toUnsignedLong(tag) * tags.length) >>> Integer.SIZE);
  }

  private int after(int slot) {
    return slot + 1 < tags.length ? slot + 1 : 0;
  }
}
