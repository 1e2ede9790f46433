package org.relz.codec.blocks;

import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.io.Bytes;

/**
 * A small hash table of the earlier text around the end of the latest copy's source. Between the
 * edits of a new version lie matches that are too short to be found as long copies, and too far
 * back for LZMA2. Nearly all of them have their source close to that place.
 */
final class NearbySources {
  /** The length of the strings that are indexed, the grams. */
  static final int GRAM = 2 * Long.BYTES;

  // The table has every STRIDE-th gram from BEFORE bytes before that place to AFTER bytes after it.
  private static final int BEFORE = 1 << 11;
  private static final int AFTER = 1 << 13;
  private static final int STRIDE = 4;
  private static final int SLOT_BITS = 15;

  private final Matcher text;
  private final byte[] window = new byte[BEFORE + AFTER];

  // A slot is the position of a gram, or 0. The table is never cleared: find() ignores positions
  // outside [indexedFrom, indexedTo).
  private final long[] slots = new long[1 << SLOT_BITS];
  private long indexedFrom;
  private long indexedTo;

  NearbySources(Matcher text) {
    this.text = text;
  }

  /** Indexes the text around a source position, as far as it lies before {@code limit}. */
  void indexAround(long source, long limit) {
    long from = Math.max(0, source - BEFORE);
    if (from >= indexedFrom && from <= indexedTo) {
      from = indexedTo;
    } else {
      indexedFrom = from;
    }
    int count =
        text.read(from, window, 0, (int) Math.max(0, Math.min(limit, source + AFTER) - from));
    int grams = Math.max(0, count - GRAM) / STRIDE;
    // From back to front, so that of equal grams the first one stays.
    for (int at = (grams - 1) * STRIDE; at >= 0; at -= STRIDE) {
      slots[slotOf(window, at)] = from + at;
    }
    indexedTo = from + (long) grams * STRIDE;
  }

  /**
   * Returns a position that may have the same gram as {@code bytes} has at {@code offset}, or 0.
   */
  long find(byte[] bytes, int offset) {
    long position = slots[slotOf(bytes, offset)];
    return position >= indexedFrom && position < indexedTo ? position : 0;
  }

  private static int slotOf(byte[] bytes, int at) {
    long first = Long.rotateLeft(Bytes.word(bytes, at) * Bytes.MIX, Integer.SIZE);
    return (int) (((first + Bytes.word(bytes, at + Long.BYTES)) * Bytes.MIX) >>> -SLOT_BITS);
  }
}
