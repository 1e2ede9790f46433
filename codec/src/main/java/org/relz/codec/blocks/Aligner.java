package org.relz.codec.blocks;

import org.relz.parsers.adaptive.history.Matcher;

/**
 * Measures how far an {@link Alignment} holds in the current chunk of the sequence. An alignment
 * names an earlier byte for each position, and <i>matches</i> at the position if that byte, or for
 * a reverse alignment its complement, is the byte that stands there. Text that the history has
 * forgotten matches nothing.
 */
final class Aligner {
  // In extendAcrossMismatches, a match scores 1 and a mismatch loses MISMATCH_PENALTY, in about the
  // ratio of the bits that they save and cost. The extension stops once the score has fallen X_DROP
  // below its best. This is the X-drop rule of BLAST.
  private static final int MISMATCH_PENALTY = 3;
  private static final int X_DROP = 30;

  private final Matcher text;
  private byte[] chunk = new byte[0];
  private long chunkStart;

  // A cache for matches(): the bytes that predictedAlignment gives for the positions
  // [predictedStart, predictedEnd). An alignment of 0 means that the cache is empty.
  private final byte[] predicted = new byte[64];
  private long predictedAlignment;
  private long predictedStart;
  private long predictedEnd;

  Aligner(Matcher text) {
    this.text = text;
  }

  /** Makes {@code bytes}, which start at the position {@code start}, the current chunk. */
  void moveTo(byte[] bytes, long start) {
    chunk = bytes;
    chunkStart = start;
    predictedAlignment = 0;
  }

  /**
   * Returns the first position from {@code from} on at which the alignment does not match, or
   * {@code limit}.
   */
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

  /**
   * Returns the start, at least {@code limit}, of the stretch before {@code to} on which the
   * alignment matches.
   */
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
   * Extends an alignment from {@code from} toward {@code limit}, which may lie on either side, and
   * allows mismatches. Returns the position at which the score was best, which is {@code from} if
   * no extension pays. All three positions are boundaries between bytes.
   */
  long extendAcrossMismatches(long from, long alignment, long limit) {
    int step = limit < from ? -1 : 1;
    long best = from;
    // How far the score is below its best.
    int deficit = 0;
    for (long at = from; at != limit && deficit < X_DROP; at += step) {
      deficit += matches(step < 0 ? at - 1 : at, alignment) ? -1 : MISMATCH_PENALTY;
      if (deficit < 0) {
        deficit = 0;
        best = at + step;
      }
    }
    return best;
  }

  /** Tells whether the alignment matches at a position of the chunk. */
  boolean matches(long position, long alignment) {
    if (alignment != predictedAlignment || position < predictedStart || position >= predictedEnd) {
      // Predict the 64 bytes around the position. That fails if some of their source is forgotten,
      // lies before the text, or overlaps them; the one byte may still have a source.
      if (!predict(position & -predicted.length, predicted.length, alignment)
          && !predict(position, 1, alignment)) {
        return false;
      }
    }
    return predicted[(int) (position - predictedStart)] == chunk[(int) (position - chunkStart)];
  }

  /**
   * Fills the cache for {@code count} positions, or returns false if their source cannot be read.
   */
  private boolean predict(long position, int count, long alignment) {
    predictedAlignment = 0;
    long source = Alignment.sourceStart(alignment, position, count);
    if (!Alignment.isValid(alignment, position, count)
        || source + count > position + 1
        || text.read(source, predicted, 0, count) < count) {
      return false;
    }
    if (Alignment.isReverse(alignment)) {
      Alignment.reverseComplement(predicted, 0, count);
    }
    predictedAlignment = alignment;
    predictedStart = position;
    predictedEnd = position + count;
    return true;
  }
}
