package org.relz.codec.blocks;

import org.relz.parsers.adaptive.Matcher;

/** Compares the latest block of the sequence with earlier text, under an {@link Alignment}. */
final class Aligner {
  // An alignment with mismatches scores 1 for a match and loses MISMATCH for a mismatch, which is
  // about what they save and cost. It ends once it has fallen DROP below its best: BLAST's X-drop.
  private static final int MISMATCH = 3;
  private static final int DROP = 30;

  private final Matcher text;
  private byte[] block = new byte[0];
  private long blockStart;

  // What the alignment predicts for the positions [windowStart, windowEnd).
  private final byte[] window = new byte[64];
  private long windowAlignment;
  private long windowStart;
  private long windowEnd;

  Aligner(Matcher text) {
    this.text = text;
  }

  void moveTo(byte[] bytes, long start) {
    block = bytes;
    blockStart = start;
    windowAlignment = 0;
  }

  /** Returns the end, at most {@code limit}, of the exact match from a position on. */
  long extendRight(long from, long alignment, long limit) {
    if (!Alignment.isReverse(alignment)) {
      return alignment <= from ? text.extendRight(from, alignment, limit) : from;
    }
    long at = from;
    while (at < limit && matches(at, alignment)) {
      at++;
    }
    return at;
  }

  /** Returns the start, at least {@code limit}, of the exact match up to a position. */
  long extendLeft(long to, long alignment, long limit) {
    if (!Alignment.isReverse(alignment)) {
      return text.extendLeft(to, alignment, limit);
    }
    long at = to;
    while (at > limit && matches(at - 1, alignment)) {
      at--;
    }
    return at;
  }

  /**
   * Returns how far an alignment pays, mismatches included, going from the boundary {@code from}
   * toward {@code limit}, which may lie on either side.
   */
  long extendLoosely(long from, long alignment, long limit) {
    int step = limit < from ? -1 : 1;
    long best = from;
    int deficit = 0;
    for (long at = from; at != limit && deficit < DROP; at += step) {
      deficit += matches(step < 0 ? at - 1 : at, alignment) ? -1 : MISMATCH;
      if (deficit < 0) {
        deficit = 0;
        best = at + step;
      }
    }
    return best;
  }

  /** Tells whether the alignment gives the byte at a position of the block. */
  boolean matches(long position, long alignment) {
    if (alignment != windowAlignment || position < windowStart || position >= windowEnd) {
      // Near the start of the text, or near forgotten text, only a single byte may be there.
      if (!predict(position & -window.length, window.length, alignment)
          && !predict(position, 1, alignment)) {
        return false;
      }
    }
    return window[(int) (position - windowStart)] == block[(int) (position - blockStart)];
  }

  private boolean predict(long position, int count, long alignment) {
    windowAlignment = 0;
    long source = Alignment.sourceStart(alignment, position, count);
    if (!Alignment.isValid(alignment, position, count)
        || source + count > position + 1
        || text.read(source, window, 0, count) < count) {
      return false;
    }
    if (Alignment.isReverse(alignment)) {
      Alignment.reverseComplement(window, 0, count);
    }
    windowAlignment = alignment;
    windowStart = position;
    windowEnd = position + count;
    return true;
  }
}
