package org.relz.parsers.relz;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.suffix.Symbols;

/** Numbers distinct {@code (source, length)} pairs from 0, in order of first appearance. */
final class PhraseDictionary {
  /** A key, and up to two slots. */
  static final int BYTES_PER_ENTRY = 16;

  private static final int REFILL = 256;
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  private record Pair(long source, long length) {}

  private final int lengthBits;
  // Pairs too long to pack get negative keys. They are few, as each covers so much of the text.
  private final Map<Pair, Long> longPairs = new HashMap<>();
  // Keys are paged and slots are rebuilt from them, so growing never holds two copies of either.
  private long[][] keys = new long[1][];
  // A slot is a number plus one, or 0, and its spare high bits are a part of the key's hash.
  private int[] slots = new int[16];
  private int numberMask = 31;
  private int size;

  /** Takes pairs whose sources lie in a text of the given length. */
  PhraseDictionary(long textLength) {
    this.lengthBits = Long.numberOfLeadingZeros(textLength | 0xff) - 1;
  }

  /** Makes room for so many pairs at once, which spares growing step by step. */
  void expect(int pairs) {
    if (2L * pairs > slots.length) {
      rebuild(pairs);
    }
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
      scratch[i] = home(hash(batch[i]));
    }
    Symbols.gather(slots, 0, scratch, 0, count, scratch);
    for (int i = 0; i < count && size > 0; i++) {
      int unlike = tag(scratch[i] ^ hash(batch[i]));
      int number = scratch[i] & numberMask & ~((unlike | -unlike) >> 31);
      scratch[i] = (int) keyOf(Math.max(1, number) - 1);
    }
  }

  /** Returns the number of a key, or -1. */
  int find(long key) {
    return (slots[slotOf(key)] & numberMask) - 1;
  }

  /** Returns the number of a key, giving it the next one if it is new. */
  int intern(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return (slots[slot] & numberMask) - 1;
    }
    int page = size >>> PAGE_BITS;
    if (page == keys.length) {
      keys = Arrays.copyOf(keys, 2 * page);
    }
    if (keys[page] == null) {
      keys[page] = new long[PAGE];
    }
    keys[page][size & (PAGE - 1)] = key;
    slots[slot] = tag(hash(key)) | ++size;
    if (size > slots.length / 4 * 3 && slots.length < Bytes.MAX_ARRAY) {
      rebuild(size);
    }
    return size - 1;
  }

  private void rebuild(int pairs) {
    slots = new int[0];
    slots = new int[(int) Math.min(Bytes.MAX_ARRAY, 2L * pairs)];
    numberMask = -1 >>> Integer.numberOfLeadingZeros(slots.length);
    int[] scratch = new int[REFILL];
    for (int first = 0; first < size; first += REFILL) {
      Interrupts.check();
      refill(first, Math.min(REFILL, size - first), scratch);
    }
  }

  private void refill(int first, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = slots[home(hash(keyOf(first + i)))];
    }
    for (int number = first; number < first + count; number++) {
      long hash = hash(keyOf(number));
      int slot = home(hash);
      while (slots[slot] != 0) {
        slot = after(slot);
      }
      slots[slot] = tag(hash) | (number + 1);
    }
  }

  private int slotOf(long key) {
    long hash = hash(key);
    int slot = candidate(hash, home(hash));
    while (slots[slot] != 0 && keyOf((slots[slot] & numberMask) - 1) != key) {
      slot = candidate(hash, after(slot));
    }
    return slot;
  }

  /** Returns the first slot from this one on that is empty or has the tag. */
  private int candidate(long hash, int slot) {
    while (slots[slot] != 0 && tag(slots[slot] ^ hash) != 0) {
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

  private static long hash(long key) {
    long hash = key * Bytes.MIX;
    return (hash ^ (hash >>> 32)) * Bytes.MIX;
  }

  private int home(long hash) {
    return (int) (((hash >>> 32) * slots.length) >>> 32);
  }

  private int tag(long hash) {
    return (int) hash & ~numberMask;
  }
}
