package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * Hashes k-grams, of any k up to 32, a batch at a time, for a {@link GramTable} of a given size. A
 * result has the slot in its high 32 bits, and the next bits of the hash in its low 32.
 */
record GramHashes(int k, int slotBits, long splitSlots) {
  private static final long[] MULTIPLIERS = {
    Bytes.MIX, 0xc2b2ae3d27d4eb4fL, 0x94d049bb133111ebL, 0xd6e8feb86659fd93L
  };

  /** Fills {@code hashes[i]} for each of the queries, which {@link GramIndexer#query} has made. */
  void hash(byte[] text, long[] queries, int count, long[] hashes) {
    if (k <= Long.BYTES) {
      hashOneWord(text, queries, count, hashes);
    } else if (k <= 2 * Long.BYTES) {
      hashTwoWords(text, queries, count, hashes);
    } else {
      hashFourWords(text, queries, count, hashes);
    }
  }

  private void hashOneWord(byte[] text, long[] queries, int count, long[] hashes) {
    long first = multiplier(0);
    long salt = k * MULTIPLIERS[3];
    for (int i = 0; i < count; i++) {
      hashes[i] = slotAndCheck(salt + Bytes.word(text, GramIndexer.offset(queries[i])) * first);
    }
  }

  private void hashTwoWords(byte[] text, long[] queries, int count, long[] hashes) {
    long first = multiplier(0);
    long second = multiplier(1);
    long salt = k * MULTIPLIERS[3];
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      hashes[i] =
          slotAndCheck(salt + Bytes.word(text, at) * first + Bytes.word(text, at + 8) * second);
    }
  }

  private void hashFourWords(byte[] text, long[] queries, int count, long[] hashes) {
    long third = multiplier(2);
    long fourth = multiplier(3);
    long salt = k * MULTIPLIERS[3];
    for (int i = 0; i < count; i++) {
      int at = GramIndexer.offset(queries[i]);
      long head = Bytes.word(text, at) * Bytes.MIX + Long.rotateLeft(Bytes.word(text, at + 8), 29);
      long tail = Bytes.word(text, at + 16) * third + Bytes.word(text, at + 24) * fourth;
      hashes[i] = slotAndCheck(salt + Long.rotateLeft(head * Bytes.MIX, 32) + tail);
    }
  }

  /**
   * Returns a word's multiplier, shifted so that the bytes past the k-gram fall off the product.
   */
  private long multiplier(int word) {
    int bytes = Math.min(Long.BYTES, k - Long.BYTES * word);
    return bytes <= 0 ? 0 : MULTIPLIERS[word] << (Byte.SIZE * (Long.BYTES - bytes));
  }

  private long slotAndCheck(long sum) {
    long top = ((sum ^ (sum >>> 32)) * Bytes.MIX) >>> (Integer.SIZE - slotBits);
    long number = top >>> 32;
    // This is GramTable.slotOf without a branch: the excess is negative where two numbers share a
    // slot.
    long excess = (number >>> 1) + splitSlots - number;
    return top + ((excess & (excess >> 63)) << 32);
  }
}
