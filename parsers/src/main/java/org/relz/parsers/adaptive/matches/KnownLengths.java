package org.relz.parsers.adaptive.matches;

import java.util.Arrays;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.NewRanges;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Bytes;

/**
 * For each offset of a segment, the length of the longest match that is known to start there, up to
 * {@link #LONGEST}. A match of length m at one offset is also one of length m − 1 at the next, and
 * so on. The lengths are bytes, and are raised eight at a time.
 */
final class KnownLengths {
  static final int LONGEST = 127;

  /** How many offsets {@link #noteHead} reaches. */
  static final int HEAD = 4 * Long.BYTES;

  // A match may end this far after its segment.
  private static final int OVERHANG = MatchMeasurer.MOST_RIGHT + HEAD;

  private static final long HIGH_BITS = 0x8080808080808080L;

  // A word of LONGEST, then LONGEST, LONGEST - 1 and so on down to 0, and then zeros.
  private static final byte[] FALLING = new byte[Long.BYTES + LONGEST + HEAD];

  static {
    for (int i = 0; i < Long.BYTES + LONGEST; i++) {
      FALLING[i] = (byte) Math.min(LONGEST, Long.BYTES + LONGEST - i);
    }
  }

  // The length for an offset is lengths[offset - first].
  private byte[] lengths = new byte[0];
  private int first;

  /** Starts on the new text at the offsets {@code [from, to)}, with what the long copies tell. */
  void begin(Block block, int from, int to) {
    first = from;
    if (lengths.length < to - from + OVERHANG) {
      lengths = new byte[to - from + OVERHANG];
    }
    NewRanges ranges = block.newRanges;
    Intervals copies = block.copies;
    int copy = 0;
    for (int i = ranges.firstEndingAfter(from); i < ranges.size() && ranges.from(i) < to; i++) {
      int start = Math.max(from, ranges.from(i));
      int end = Math.min(to, ranges.to(i));
      Arrays.fill(lengths, start - first, end - first, (byte) 0);
      while (copy < copies.size() && copies.end(copy) <= block.start + start) {
        copy++;
      }
      for (int next = copy;
          next < copies.size() && copies.start(next) < block.start + end;
          next++) {
        int copyEnd = (int) (copies.end(next) - block.start);
        int copyStart = (int) Math.max(start, copies.start(next) - block.start);
        note(copyStart, Math.min(end, copyEnd), copyEnd);
      }
    }
  }

  int at(int offset) {
    return lengths[offset - first];
  }

  /** Notes the match {@code [start, end)} at its first {@link #HEAD} offsets, without a branch. */
  void noteHead(int start, int end) {
    raise(start, end);
    raise(start + 8, end);
    raise(start + 16, end);
    raise(start + 24, end);
  }

  /** Notes a match at the offsets {@code [from, to)}, and perhaps at some of its later ones. */
  void note(int from, int to, int end) {
    for (int at = from; at < to; at += Long.BYTES) {
      raise(at, end);
    }
  }

  /**
   * Raises the lengths at eight offsets to what a match that ends at {@code end} has left there.
   */
  private void raise(int offset, int end) {
    byte[] known = lengths;
    int at = offset - first;
    long old = Bytes.word(known, at);
    long offered = Bytes.word(FALLING, Math.max(0, LONGEST + Long.BYTES - (end - offset)));
    // Each byte is 128 + offered - old, whose high bit is set unless the old length is greater.
    long excess = (offered | HIGH_BITS) - old;
    long isGreater = excess & HIGH_BITS;
    Bytes.setWord(known, at, old + (excess & (isGreater - (isGreater >>> 7))));
  }
}
