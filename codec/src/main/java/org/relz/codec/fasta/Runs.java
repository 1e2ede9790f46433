package org.relz.codec.fasta;

import java.util.Arrays;
import org.relz.codec.CorruptDataException;
import org.relz.codec.streams.StreamUnpacker;
import org.relz.parsers.io.Varints;

/**
 * Marks stretches of a block's sequence, such as those in lower case. As a stream, it is the
 * lengths of runs that alternate between unmarked and marked. The last run is not written.
 */
final class Runs {
  /** Collects the stream. */
  static final class Writer {
    final Varints stream = new Varints();
    private int runStart;
    private boolean marked;

    boolean isMarked() {
      return marked;
    }

    /** Marks or unmarks the sequence from an offset on, and tells whether that starts a run. */
    boolean set(boolean mark, int offset) {
      if (mark == marked) {
        return false;
      }
      stream.put(offset - runStart);
      runStart = offset;
      marked = mark;
      return true;
    }
  }

  /** Changes {@code bytes[from, to)} in place. */
  interface Change {
    void apply(byte[] bytes, int from, int to);
  }

  // A marked run starts at each even index, and ends at the next odd one, or with the sequence.
  private final int[] bounds;

  Runs(byte[] stream, int sequenceLength) throws CorruptDataException {
    int[] offsets = new int[stream.length];
    int count = 0;
    Varints numbers = new Varints(stream, 0);
    for (long offset = 0; numbers.hasNext(); ) {
      int run = TextLayout.next(numbers);
      offset += run;
      StreamUnpacker.require(
          offset < sequenceLength && (run > 0 || count == 0),
          "a run of letter case or of RNA has an impossible length");
      offsets[count++] = (int) offset;
    }
    bounds = Arrays.copyOf(offsets, count);
  }

  boolean isEmpty() {
    return bounds.length == 0;
  }

  /** Changes the marked bytes of the sequence {@code [from, to)}, which starts the array. */
  void changeMarked(byte[] sequence, int from, int to, Change change) {
    int found = Arrays.binarySearch(bounds, from);
    // The marked run that holds the first byte, or else the next one.
    int run = (found >= 0 ? found + 1 : -found - 1) & ~1;
    for (; run < bounds.length && bounds[run] < to; run += 2) {
      int end = run + 1 < bounds.length ? Math.min(to, bounds[run + 1]) : to;
      change.apply(sequence, Math.max(from, bounds[run]) - from, end - from);
    }
  }

  long memory() {
    return (long) Integer.BYTES * bounds.length;
  }
}
