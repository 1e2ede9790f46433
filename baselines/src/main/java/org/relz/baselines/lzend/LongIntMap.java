package org.relz.baselines.lzend;

import org.relz.parsers.io.Bytes;

/**
 * A hash map from long to non-zero int, with linear probing. It consists of 64 tables that grow one
 * at a time, so that growing never holds two copies of the whole map.
 *
 * <p>Most keys that are looked up are absent. So each slot also has a byte of marks, with a bit set
 * for each key whose probing starts there. An absent key seldom finds its bit set, and is then
 * answered without probing.
 */
final class LongIntMap {
  private static final int SHARD_BITS = 6;

  private final long[][] keys = new long[1 << SHARD_BITS][4];
  private final int[][] values = new int[1 << SHARD_BITS][4];
  private final byte[][] marks = new byte[1 << SHARD_BITS][4];
  private final int[] sizes = new int[1 << SHARD_BITS];
  private long slots;

  long memory() {
    return 13 * slots;
  }

  /** Returns the value of a key, or 0. */
  int get(long key) {
    int shard = shard(key);
    byte[] marked = marks[shard];
    return (marked[home(key, marked.length)] & markOf(key)) == 0
        ? 0
        : values[shard][slot(shard, key)];
  }

  void put(long key, int value) {
    int shard = shard(key);
    if (enter(shard, key, value) && ++sizes[shard] >= keys[shard].length * 3L / 4) {
      grow(shard);
    }
  }

  /** Tells whether the key is new. */
  private boolean enter(int shard, long key, int value) {
    int slot = slot(shard, key);
    boolean isNew = values[shard][slot] == 0;
    keys[shard][slot] = key;
    values[shard][slot] = value;
    marks[shard][home(key, marks[shard].length)] |= markOf(key);
    return isNew;
  }

  private void grow(int shard) {
    long[] oldKeys = keys[shard];
    int[] oldValues = values[shard];
    keys[shard] = new long[oldKeys.length + oldKeys.length / 3 + 1];
    values[shard] = new int[keys[shard].length];
    marks[shard] = new byte[keys[shard].length];
    slots += keys[shard].length - oldKeys.length;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        enter(shard, oldKeys[i], oldValues[i]);
      }
    }
  }

  private static long mix(long key) {
    return key * Bytes.MIX;
  }

  private static int shard(long key) {
    return (int) (mix(key) >>> (Long.SIZE - SHARD_BITS));
  }

  /** Returns the slot at which the probing for a key starts, in a table of this size. */
  private static int home(long key, int size) {
    return (int) ((((mix(key) << SHARD_BITS) >>> 32) * size) >>> 32);
  }

  /** Picks a bit by three bits of the hash that neither the shard nor the home slot uses. */
  private static byte markOf(long key) {
    return (byte) (1 << ((mix(key) >>> 20) & 7));
  }

  private int slot(int shard, long key) {
    long[] table = keys[shard];
    int slot = home(key, table.length);
    while (values[shard][slot] != 0 && table[slot] != key) {
      slot = slot + 1 == table.length ? 0 : slot + 1;
    }
    return slot;
  }
}
