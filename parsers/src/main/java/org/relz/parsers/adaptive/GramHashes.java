package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/** Hashes k-grams, of any k up to 32, a batch at a time. The high bits of a hash are its best. */
final class GramHashes {
  private static final long[] MULTIPLIERS = {
    Bytes.MIX, 0xc2b2ae3d27d4eb4fL, 0x94d049bb133111ebL, 0xd6e8feb86659fd93L
  };

  private GramHashes() {}

  /** Fills {@code hashes[i]} for each of the queries, which {@link GramIndexer#query} has made. */
  static void hash(byte[] text, int k, long[] queries, int count, long[] hashes) {
    if (k <= 2 * Long.BYTES) {
      hashTwoWords(text, k, queries, count, hashes);
    } else {
      hashFourWords(text, k, queries, count, hashes);
    }
  }

  private static void hashTwoWords(byte[] text, int k, long[] queries, int count, long[] hashes) {
    long first = multiplier(k, 0);
    long second = multiplier(k, 1);
    long salt = k * MULTIPLIERS[3];
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      long sum = salt + Bytes.word(text, at) * first + Bytes.word(text, at + 8) * second;
      hashes[i] = mix(sum);
    }
  }

  private static void hashFourWords(byte[] text, int k, long[] queries, int count, long[] hashes) {
    long third = multiplier(k, 2);
    long fourth = multiplier(k, 3);
    long salt = k * MULTIPLIERS[3];
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      long head = Bytes.word(text, at) * Bytes.MIX + Long.rotateLeft(Bytes.word(text, at + 8), 29);
      long tail = Bytes.word(text, at + 16) * third + Bytes.word(text, at + 24) * fourth;
      hashes[i] = mix(salt + Long.rotateLeft(head * Bytes.MIX, 32) + tail);
    }
  }

  /**
   * Returns a word's multiplier, shifted so that the bytes past the k-gram fall off the product.
   */
  private static long multiplier(int k, int word) {
    int bytes = Math.min(Long.BYTES, k - Long.BYTES * word);
    return bytes <= 0 ? 0 : MULTIPLIERS[word] << (Byte.SIZE * (Long.BYTES - bytes));
  }

  private static long mix(long sum) {
    return (sum ^ (sum >>> 32)) * Bytes.MIX;
  }
}
