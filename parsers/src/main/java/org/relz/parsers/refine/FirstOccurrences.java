package org.relz.parsers.refine;

import org.relz.parsers.grams.GramTable;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * The k-grams of the text in a {@link GramTable}, where the address of a position is that plus 1.
 *
 * <p>The table has {@link #PARTS} parts. The first bytes of a k-gram choose its part, so all
 * k-grams of one position go to the same part. Each part is filled by one thread, which is why the
 * content does not depend on the number of threads.
 */
final class FirstOccurrences {
  static final int PARTS = 8;

  /** The greatest k. Hashing a k-gram reads at most this many bytes. */
  static final int BYTES_HASHED = 3 * Long.BYTES;

  private static final int FEWEST_SLOTS = 64 * PARTS;

  final GramTable table;
  private final RandomAccessText text;
  private final GramLengths grams;
  private final long partMask;

  FirstOccurrences(RandomAccessText text, GramLengths grams, long bytes, long mostSlots) {
    this.text = text;
    this.grams = grams;
    this.partMask = -1L >>> (Long.SIZE - Byte.SIZE * Math.min(Long.BYTES, grams.lengths[0]));
    long addresses = text.size() + 1;
    long entryBytes = GramTable.entryBytes(addresses);
    long slots = Math.max(FEWEST_SLOTS, Math.min(mostSlots, bytes / entryBytes));
    this.table = GramTable.inParts(PARTS, slots * entryBytes, addresses);
  }

  /** Returns the last position that has a k-gram of every length. */
  long lastPosition() {
    return text.size() - BYTES_HASHED;
  }

  int partOf(long firstWord) {
    return (int) (((firstWord & partMask) * Bytes.MIX) >>> 61);
  }

  GramLengths grams() {
    return grams;
  }

  long key(byte[] bytes, int at, int k) {
    return table.key(GramTable.hash(bytes, at, k), partOf(Bytes.word(bytes, at)));
  }

  long key(long position, int k) {
    return table.key(GramTable.hash(text, position, k), partOf(text.word(position)));
  }
}
