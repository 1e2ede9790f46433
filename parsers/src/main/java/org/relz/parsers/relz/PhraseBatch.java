package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;

/**
 * Reads phrases a batch at a time, and prefetches the dictionary's entries for the whole batch, so
 * that the look-ups that follow do not each wait for a cache miss.
 */
final class PhraseBatch {
  static final int CAPACITY = 256;

  // Entry i of each array belongs to phrase i of the batch. keys[i] is its PhraseDictionary.key.
  final long[] sources = new long[CAPACITY];
  final long[] lengths = new long[CAPACITY];
  final long[] keys = new long[CAPACITY];
  private final int[] scratch = new int[CAPACITY];
  private final PhraseReader reader;
  private final PhraseDictionary dictionary;
  private long remaining;
  private int size;

  /** Reads no more than {@code limit} phrases in all. */
  PhraseBatch(PhraseReader reader, long limit, PhraseDictionary dictionary) {
    this.reader = reader;
    this.remaining = limit;
    this.dictionary = dictionary;
  }

  /** Reads the next batch, and returns false if it is empty. */
  boolean next() throws IOException {
    int wanted = (int) Math.min(CAPACITY, remaining);
    for (size = 0; size < wanted && reader.next(); size++) {
      sources[size] = reader.source();
      lengths[size] = reader.length();
      keys[size] = dictionary.key(sources[size], lengths[size]);
    }
    remaining -= size;
    dictionary.prefetch(keys, size, scratch);
    return size > 0;
  }

  int size() {
    return size;
  }
}
