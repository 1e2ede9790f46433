package org.relz.parsers.relz;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.relz.parsers.io.Bytes;

/** Numbers distinct {@code (source, length)} pairs from 0, in order of first appearance. */
final class PhraseDictionary {
  /** A key, and up to two slots. */
  static final int BYTES_PER_ENTRY = 16;

  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  private record Pair(long source, long length) {}

  private final int lengthBits;
  // Pairs too long to pack get negative keys. They are few, as each covers so much of the text.
  private final Map<Pair, Long> longPairs = new HashMap<>();
  // Keys are paged and slots are rebuilt from them, so growing never holds two copies of either.
  private long[][] keys = new long[1][];
  private int[] slots = new int[16];
  private int size;

  /** Takes pairs whose sources lie in a text of the given length. */
  PhraseDictionary(long textLength) {
    this.lengthBits = Long.numberOfLeadingZeros(textLength | 0xff) - 1;
  }

  int size() {
    return size;
  }

  /** Packs a pair into the key that the other methods take. */
  long key(long source, long length) {
    if (length >>> lengthBits == 0) {
      return (source << lengthBits) | length;
    }
    return longPairs.computeIfAbsent(new Pair(source, length), pair -> -1L - longPairs.size());
  }

  /** Brings what these keys will probe into the cache, so that their misses overlap. */
  void readAhead(long[] batch, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = slots[home(batch[i])];
    }
    for (int i = 0; i < count && size > 0; i++) {
      scratch[i] = (int) keyOf(Math.max(scratch[i], 1) - 1);
    }
  }

  /** Returns the number of a key, or -1. */
  int find(long key) {
    return slots[slotOf(key)] - 1;
  }

  /** Returns the number of a key, giving it the next one if it is new. */
  int intern(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int page = size >>> PAGE_BITS;
    if (page == keys.length) {
      keys = Arrays.copyOf(keys, 2 * page);
    }
    if (keys[page] == null) {
      keys[page] = new long[PAGE];
    }
    keys[page][size & (PAGE - 1)] = key;
    slots[slot] = ++size;
    if (size > slots.length / 4 * 3 && slots.length < Bytes.MAX_ARRAY) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    slots = new int[0];
    slots = new int[(int) Math.min(Bytes.MAX_ARRAY, 2L * size)];
    for (int number = 0; number < size; number++) {
      int slot = home(keyOf(number));
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = number + 1;
    }
  }

  private int slotOf(long key) {
    int slot = home(key);
    while (slots[slot] != 0 && keyOf(slots[slot] - 1) != key) {
      slot = after(slot);
    }
    return slot;
  }

  private int after(int slot) {
    return slot + 1 == slots.length ? 0 : slot + 1;
  }

  private long keyOf(int number) {
    return keys[number >>> PAGE_BITS][number & (PAGE - 1)];
  }

  private int home(long key) {
    long hash = key * 0x9e3779b97f4a7c15L;
    hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
    return (int) (((hash >>> 32) * slots.length) >>> 32);
  }
}
