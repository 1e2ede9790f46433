package org.relz.parsers.reference;

/** Cuts a text into as many epochs as the reference has segments, each long enough for its own. */
record Epochs(long textLength, int referenceLength) {
  static final int SEGMENT = 1024;

  int count() {
    return (int) ((referenceLength + SEGMENT - 1L) / SEGMENT);
  }

  /** Returns where an epoch's segment goes in the reference. */
  int offset(int epoch) {
    return (int) Math.min(referenceLength, (long) epoch * SEGMENT);
  }

  int segmentLength(int epoch) {
    return offset(epoch + 1) - offset(epoch);
  }

  /** Returns where an epoch starts in the text. */
  long start(int epoch) {
    long slack = textLength - referenceLength;
    return offset(epoch) + slack / count() * epoch + slack % count() * epoch / count();
  }

  /** Returns the last position at which an epoch's segment can start. */
  long lastStart(int epoch) {
    return start(epoch + 1) - segmentLength(epoch);
  }
}
