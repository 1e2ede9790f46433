package org.relz.codec.blocks;

import org.relz.parsers.adaptive.Matcher;
import org.relz.parsers.io.Bytes;

/**
 * A small index of the old text around the place where the latest copy left off. Between the edits
 * of a new version lie matches that are too short for {@code relz-adaptive}'s anchors, and too far
 * back for LZMA2. Nearly all of them come from close to that place.
 */
final class NearbySources {
  /** The bytes that a look-up reads. */
  static final int GRAM = 2 * Long.BYTES;

  private static final int BEFORE = 1 << 11;
  private static final int AFTER = 1 << 13;
  private static final int STRIDE = 4;
  private static final int SLOT_BITS = 15;

  private final Matcher text;
  private final byte[] window = new byte[BEFORE + AFTER];

  // The position of a gram, or 0. Entries from earlier places stay until they are replaced.
  private final long[] slots = new long[1 << SLOT_BITS];
  private long indexedFrom;
  private long indexedTo;

  NearbySources(Matcher text) {
    this.text = text;
  }

  /** Indexes the text around a source position, as far as it lies before {@code limit}. */
  void cover(long source, long limit) {
    long from = Math.max(0, source - BEFORE);
    if (from >= indexedFrom && from <= indexedTo) {
      from = indexedTo;
    } else {
      indexedFrom = from;
    }
    int count =
        text.read(from, window, 0, (int) Math.max(0, Math.min(limit, source + AFTER) - from));
    int grams = Math.max(0, count - GRAM) / STRIDE;
    // From back to front, so that of equal grams the nearest stays.
    for (int at = (grams - 1) * STRIDE; at >= 0; at -= STRIDE) {
      slots[slotOf(window, at)] = from + at;
    }
    indexedTo = from + (long) grams * STRIDE;
  }

  /** Returns a position that may have the same gram as an offset of an array, or 0. */
  long find(byte[] bytes, int offset) {
    long position = slots[slotOf(bytes, offset)];
    return position >= indexedFrom && position < indexedTo ? position : 0;
  }

  private static int slotOf(byte[] bytes, int at) {
    long first = Long.rotateLeft(Bytes.word(bytes, at) * Bytes.MIX, Integer.SIZE);
    return (int) (((first + Bytes.word(bytes, at + Long.BYTES)) * Bytes.MIX) >>> -SLOT_BITS);
  }
}
