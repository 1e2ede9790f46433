package org.relz.parsers.reference;

/**
 * Cuts a text into consecutive stretches, the epochs, one for each segment of the reference. An
 * epoch is as long as its segment, plus an equal share of the text that the reference leaves out.
 *
 * @param fullSegment the length of every segment but the last, which may be shorter
 */
record Epochs(long textLength, int referenceLength, int fullSegment) {
  int count() {
    return (int) ((referenceLength + (fullSegment - 1L)) / fullSegment);
  }

  /** Returns where an epoch's segment goes in the reference. */
  int offset(int epoch) {
    return (int) Math.min(referenceLength, (long) epoch * fullSegment);
  }

  int segmentLength(int epoch) {
    return offset(epoch + 1) - offset(epoch);
  }

  /** Returns where an epoch starts in the text. */
  long start(int epoch) {
    long leftOut = textLength - referenceLength;
    // This is offset + leftOut * epoch / count, arranged so that the product cannot overflow.
    return offset(epoch) + leftOut / count() * epoch + leftOut % count() * epoch / count();
  }

  /** Returns the last position at which an epoch's segment can start and still lie in the epoch. */
  long lastStart(int epoch) {
    return start(epoch + 1) - segmentLength(epoch);
  }
}
