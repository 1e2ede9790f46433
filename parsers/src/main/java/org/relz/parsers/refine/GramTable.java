package org.relz.parsers.refine;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * A fixed-size hash table from k-grams to positions. An entry is a position and a few check bits,
 * in as few bytes as the text's length allows. A newcomer replaces whatever else has its slot.
 *
 * <p>The table has a fixed number of parts, and all k-grams that start alike go to the same part.
 * Threads that fill different parts never meet, so the content does not depend on their number.
 */
final class GramTable {
  static final int PARTS = 8;

  private static final int FEWEST_CHECK_BITS = 4;
  private static final int FEWEST_SLOTS = 64;
  private static final long MIX = 0x9e3779b97f4a7c15L;

  private final RandomAccessText text;
  private final int[] lengths;
  private final long partMask;
  private final int positionBits;
  private final int width;
  private final long entryMask;
  private final long checkedMask;
  private final int slots;
  private final byte[] entries;

  GramTable(RandomAccessText text, GramLengths grams, long bytes, long mostSlots) {
    this.text = text;
    this.lengths = grams.lengths;
    this.partMask = maskOf(lengths[0]);
    this.positionBits = Long.SIZE - Long.numberOfLeadingZeros(text.size());
    this.width = (positionBits + FEWEST_CHECK_BITS + 7) / 8;
    this.entryMask = -1L >>> (Long.SIZE - 8 * width);
    this.checkedMask = entryMask & ~(-1L << (positionBits + 16));
    long affordable = Math.min(bytes, Bytes.MAX_ARRAY - 1024) / width;
    this.slots = (int) Math.max(FEWEST_SLOTS, Math.min(mostSlots, affordable) / PARTS);
    this.entries = new byte[PARTS * partSize()];
  }

  /** Entries are written as whole words, so a word of padding keeps the parts apart. */
  private int partSize() {
    return slots * width + Long.BYTES;
  }

  /** Returns the last position that has a k-gram of every length. */
  long lastPosition() {
    return text.size() - lengths[lengths.length - 1] - Long.BYTES;
  }

  int part(long position) {
    return partOf(text.word(position));
  }

  private int partOf(long firstWord) {
    return (int) (((firstWord & partMask) * MIX) >>> 61);
  }

  private static long maskOf(int length) {
    return -1L >>> (Long.SIZE - 8 * Math.min(Long.BYTES, length));
  }

  /**
   * Computes the keys of the k-grams at {@code positions[from, to)}: a place in the table above,
   * and check bits below.
   */
  void keys(int level, long[] positions, int from, int to, long[] keys) {
    int length = lengths[level];
    long firstMask = maskOf(length);
    // The rest is covered by a last word and, past sixteen bytes, one in the middle.
    int last = length - Long.BYTES;
    long partSize = partSize();
    for (int i = from; i < to; i++) {
      long first = text.word(positions[i]);
      long hash = (first & firstMask) * MIX + level;
      if (last > 0) {
        hash = Long.rotateLeft(hash, 32) + text.word(positions[i] + last);
      }
      if (last > Long.BYTES) {
        hash = Long.rotateLeft(hash * MIX, 32) + text.word(positions[i] + Long.BYTES);
      }
      hash = (hash ^ (hash >>> 32)) * MIX;
      long slot = ((hash >>> 32) * slots) >>> 32;
      keys[i] = ((partOf(first) * partSize + slot * width) << 32) | ((hash >>> 16) & 0xffff);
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
   * Enters a position, unless its k-gram seems to be there already. Returns 1 if it was and 0 if
   * not, with no branch, as that cannot be predicted.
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
