package org.relz.parsers.relz;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.suffix.Symbols;

/**
 * Numbers distinct {@code (source, length)} pairs from 0, in order of first appearance. The numbers
 * are the metasymbols.
 *
 * <p>A pair is first packed into one {@code long}, its key. The keys are stored by number, and a
 * hash table with linear probing leads from a key to its number.
 */
final class PhraseDictionary implements Serializable {
  /** An entry takes 8 bytes for its key, and up to two slots of 4 bytes. */
  static final int BYTES_PER_ENTRY = 16;

  private static final int REFILL_BATCH = 256;
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;

  private record Pair(long source, long length) implements Serializable {}

  // A key has the length in this many low bits, and the source in the bits above.
  private final int lengthBits;
  // A pair whose length does not fit in lengthBits gets a negative key from this map. Such pairs
  // are few, as each covers so much of the text.
  private final HashMap<Pair, Long> longPairs = new HashMap<>();
  // The key with a given number is keys[number / PAGE][number % PAGE]. Keys are paged, and the
  // slots are rebuilt from them, so that growing never holds two copies of either.
  private long[][] keys = new long[1][];
  // The hash table. A free slot is 0. Any other slot has a key's number plus one in the bits of
  // numberMask, and a tag in the higher bits. The tag is a part of the key's hash, and lets a probe
  // pass over most other keys without reading them.
  private int[] slots = new int[16];
  private int numberMask = 31;
  private int size;
  private boolean isFrozen;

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
    Pair pair = new Pair(source, length);
    return isFrozen
        ? longPairs.getOrDefault(pair, Long.MIN_VALUE)
        : longPairs.computeIfAbsent(pair, absent -> -1L - longPairs.size());
  }

  /** Promises that no pair will be entered any more. Threads may then share the dictionary. */
  void freeze() {
    isFrozen = true;
  }

  /**
   * Brings the first slot that each key will probe into the cache, and then the stored key that the
   * slot points to if its tag matches. The loops are tight so that the cache misses overlap.
   */
  void prefetch(long[] batch, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = home(hash(batch[i]));
    }
    Symbols.gather(slots, 0, scratch, 0, count, scratch);
    for (int i = 0; i < count && size > 0; i++) {
      int tagDifference = tag(scratch[i] ^ hash(batch[i]));
      int number = scratch[i] & numberMask & ~((tagDifference | -tagDifference) >> 31);
      scratch[i] = (int) keyOf(Math.max(1, number) - 1);
    }
  }

  /** Returns the number of a key, or -1 if it has none. */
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
    // Let go of the old table first, so that the garbage collector can make room for the new one.
    slots = new int[0];
    slots = new int[(int) Math.min(Bytes.MAX_ARRAY, 2L * pairs)];
    numberMask = -1 >>> Integer.numberOfLeadingZeros(slots.length);
    int[] scratch = new int[REFILL_BATCH];
    for (int first = 0; first < size; first += REFILL_BATCH) {
      Interrupts.check();
      refill(first, Math.min(REFILL_BATCH, size - first), scratch);
    }
  }

  /**
   * Enters the keys with {@code count} numbers from {@code first} on, after prefetching their
   * slots.
   */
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

  /** Returns the slot of a key, or else the free slot where it would go. */
  private int slotOf(long key) {
    long hash = hash(key);
    int slot = candidate(hash, home(hash));
    while (slots[slot] != 0 && keyOf((slots[slot] & numberMask) - 1) != key) {
      slot = candidate(hash, after(slot));
    }
    return slot;
  }

  /** Returns the first slot, from {@code slot} on, that is free or has the tag of the hash. */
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

  /** Returns the slot at which probing for a hash starts. */
  private int home(long hash) {
    return (int) (((hash >>> 32) * slots.length) >>> 32);
  }

  private int tag(long hash) {
    return (int) hash & ~numberMask;
  }
}
