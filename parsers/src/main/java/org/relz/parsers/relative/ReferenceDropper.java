package org.relz.parsers.relative;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * Receives the phrases of a joined text, and passes on those of the text. A copy that starts in the
 * reference and ends in the text is cut down to its part in the text.
 */
public final class ReferenceDropper implements PhraseSink {
  private final PhraseSink sink;
  private long referenceLeft;
  private long count;

  public ReferenceDropper(long referenceLength, PhraseSink sink) {
    this.referenceLeft = referenceLength;
    this.sink = sink;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    long covered = Math.max(1, length);
    long inReference = Math.min(covered, referenceLeft);
    referenceLeft -= inReference;
    if (inReference < covered) {
      count++;
      sink.accept(source + inReference, length - inReference);
    }
  }

  /** Returns the number of phrases passed on. */
  public long count() {
    return count;
  }
}
