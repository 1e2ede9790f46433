package org.relz.baselines.lzend;

import org.relz.parsers.io.Bytes;

/**
 * A hash map from long to non-zero int, with linear probing. It consists of 64 tables that grow one
 * at a time, so that growing never holds two copies of the whole map.
 */
final class LongIntMap {
  private static final int SHARD_BITS = 6;

  private final long[][] keys = new long[1 << SHARD_BITS][4];
  private final int[][] values = new int[1 << SHARD_BITS][4];
  private final int[] sizes = new int[1 << SHARD_BITS];
  private long slots;

  long memory() {
    return 12 * slots;
  }

  /** Returns the value of a key, or 0. */
  int get(long key) {
    int shard = shard(key);
    return values[shard][slot(shard, key)];
  }

  void put(long key, int value) {
    int shard = shard(key);
    int slot = slot(shard, key);
    boolean added = values[shard][slot] == 0;
    keys[shard][slot] = key;
    values[shard][slot] = value;
    if (added && ++sizes[shard] >= keys[shard].length * 3L / 4) {
      grow(shard);
    }
  }

  private void grow(int shard) {
    long[] oldKeys = keys[shard];
    int[] oldValues = values[shard];
    keys[shard] = new long[oldKeys.length + oldKeys.length / 3 + 1];
    values[shard] = new int[keys[shard].length];
    slots += keys[shard].length - oldKeys.length;
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        int slot = slot(shard, oldKeys[i]);
        keys[shard][slot] = oldKeys[i];
        values[shard][slot] = oldValues[i];
      }
    }
  }

  private static long mix(long key) {
    return key * Bytes.MIX;
  }

  private static int shard(long key) {
    return (int) (mix(key) >>> (Long.SIZE - SHARD_BITS));
  }

  private int slot(int shard, long key) {
    long[] table = keys[shard];
    int slot = (int) ((((mix(key) << SHARD_BITS) >>> 32) * table.length) >>> 32);
    while (values[shard][slot] != 0 && table[slot] != key) {
      slot = slot + 1 == table.length ? 0 : slot + 1;
    }
    return slot;
  }
}
