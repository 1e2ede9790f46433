package org.relz.parsers.refine;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * A hash table of fixed size, from k-grams to positions of the text. A new k-gram replaces any
 * other in its slot. An answer may be wrong, and callers check it against the text.
 *
 * <p>An entry has {@code entryBytes} bytes, as few as the text's length allows. Its low {@code
 * positionBits} bits are the position plus one, so that 0 means empty, and the bits above are check
 * bits. A <i>key</i> is the hashed form of a k-gram: the index of its entry's first byte in the
 * high 32 bits, and its check bits in the low 16.
 *
 * <p>The table has {@link #PARTS} parts. The first bytes of a k-gram choose its part, so all
 * k-grams of one position go to the same part. Each part is filled by one thread, which is why the
 * content does not depend on the number of threads.
 *
 * <p>The k-gram table of {@code adaptive} cannot serve here. Which entries collide decides the
 * phrases, and so the published counts of {@code relz-refined} depend on this hash and layout.
 */
final class FirstOccurrences {
  static final int PARTS = 8;

  /** Hashing a k-gram may read this many bytes, which is also the greatest k. */
  static final int BYTES_HASHED = 3 * Long.BYTES;

  private static final int FEWEST_CHECK_BITS = 4;
  private static final int FEWEST_SLOTS = 64;

  private final RandomAccessText text;
  private final GramLengths grams;
  private final Hash[] hashes;
  private final long partMask;
  private final int positionBits;
  private final int entryBytes;
  private final long entryMask;
  private final long checkedMask;
  private final int slots;
  private final byte[] entries;

  FirstOccurrences(RandomAccessText text, GramLengths grams, long bytes, long mostSlots) {
    this.text = text;
    this.grams = grams;
    this.partMask = maskOf(grams.lengths[0]);
    this.positionBits = Long.SIZE - Long.numberOfLeadingZeros(text.size());
    this.entryBytes = (positionBits + FEWEST_CHECK_BITS + 7) / 8;
    this.entryMask = -1L >>> (Long.SIZE - 8 * entryBytes);
    this.checkedMask = entryMask & ~(-1L << (positionBits + 16));
    long affordable = Math.min(bytes, Bytes.MAX_ARRAY - 1024) / entryBytes;
    this.slots = (int) Math.max(FEWEST_SLOTS, Math.min(mostSlots, affordable) / PARTS);
    this.entries = new byte[PARTS * partSize()];
    this.hashes = Arrays.stream(grams.lengths).mapToObj(Hash::new).toArray(Hash[]::new);
  }

  /** Entries are written as whole words, so a word of padding keeps the parts apart. */
  private int partSize() {
    return slots * entryBytes + Long.BYTES;
  }

  /** Returns the last position that has a k-gram of every length. */
  long lastPosition() {
    return text.size() - BYTES_HASHED;
  }

  int partOf(long firstWord) {
    return (int) (((firstWord & partMask) * Bytes.MIX) >>> 61);
  }

  /**
   * Returns a mask for the first {@code length} bytes of a word. The length is clamped to 0 to 8.
   */
  private static long maskOf(int length) {
    return length <= 0 ? 0 : -1L >>> (Long.SIZE - 8 * Math.min(Long.BYTES, length));
  }

  GramLengths grams() {
    return grams;
  }

  Hash hash(int level) {
    return hashes[level];
  }

  /** Computes the keys of the k-grams of one length. */
  final class Hash {
    private final int length;
    private final long firstMask;
    private final long secondMask;
    private final long thirdMask;
    private final long partSize = partSize();

    private Hash(int length) {
      this.length = length;
      firstMask = maskOf(length);
      secondMask = maskOf(length - Long.BYTES);
      thirdMask = maskOf(length - 2 * Long.BYTES);
    }

    long key(byte[] bytes, int at) {
      return key(
          Bytes.word(bytes, at),
          secondMask == 0 ? 0 : Bytes.word(bytes, at + Long.BYTES),
          thirdMask == 0 ? 0 : Bytes.word(bytes, at + 2 * Long.BYTES));
    }

    long key(long position) {
      return key(
          text.word(position),
          secondMask == 0 ? 0 : text.word(position + Long.BYTES),
          thirdMask == 0 ? 0 : text.word(position + 2 * Long.BYTES));
    }

    private long key(long first, long second, long third) {
      long hash =
          Long.rotateLeft((first & firstMask) * Bytes.MIX + length, 32) + (second & secondMask);
      hash = Long.rotateLeft(hash * Bytes.MIX, 32) + (third & thirdMask);
      hash = (hash ^ (hash >>> 29)) * Bytes.MIX;
      long slot = ((hash >>> 32) * slots) >>> 32;
      return ((partOf(first) * partSize + slot * entryBytes) << 32) | ((hash >>> 16) & 0xffff);
    }
  }

  /** Reads the entries for a batch of keys, in a loop tight enough for the misses to overlap. */
  void read(long[] keys, int count, long[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = Bytes.word(entries, (int) (keys[i] >>> 32));
    }
  }

  /** Returns the position in an entry, or a negative number if it is empty or for another key. */
  long position(long entry, long key) {
    long unchecked = (entry ^ (key << positionBits)) & checkedMask;
    return (unchecked - 1) | -(unchecked >>> positionBits);
  }

  /**
   * Enters a position, unless the table seems to have its k-gram already. Returns 1 if the k-gram
   * was known, and 0 if it was new. There is no branch, because the outcome cannot be predicted.
   */
  int add(long key, long position) {
    int at = (int) (key >>> 32);
    long word = Bytes.word(entries, at);
    long absent = position(word, key) >> 63;
    long entry = (key << positionBits) | (position + 1);
    Bytes.setWord(entries, at, word ^ ((word ^ entry) & entryMask & absent));
    return 1 + (int) absent;
  }
}
