package org.relz.parsers.rlz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Symbols;

/**
 * For each suffix, how many bytes it shares with the one before it in the suffix array, up to a
 * cap. It finds where a match's range of suffixes begins without touching the reference.
 */
final class ShortLcp {
  static final int CAP = 32;

  private static final int FAN_BITS = 6;
  private static final int FAN = 1 << FAN_BITS;
  private static final int RANGE = 1 << 10;
  private static final long ONES = 0x0101010101010101L;

  // Level 0 holds the values, and each level above the minima of groups of the one below.
  private final byte[][] levels;

  ShortLcp(byte[] reference, int[] sa, Workers workers) throws IOException {
    byte[] values = new byte[wholeWords(sa.length)];
    workers.forRanges(
        sa.length,
        RANGE,
        () -> {
          int[] scratch = new int[RANGE];
          return (from, to) -> fill(reference, sa, from, to, values, scratch);
        });
    List<byte[]> tree = new ArrayList<>(List.of(values));
    for (byte[] level = values; level.length > FAN; ) {
      level = minima(level);
      tree.add(level);
    }
    levels = tree.toArray(byte[][]::new);
  }

  private static int wholeWords(int size) {
    return (size + Long.BYTES - 1) & -Long.BYTES;
  }

  private static void fill(
      byte[] reference, int[] sa, int from, int to, byte[] values, int[] scratch) {
    Symbols.of(reference).gather(sa, from, to - from, scratch);
    for (int rank = Math.max(1, from); rank < to; rank++) {
      int limit = Math.min(CAP, reference.length - Math.max(sa[rank - 1], sa[rank]));
      values[rank] = (byte) Bytes.matchLength(reference, sa[rank - 1], reference, sa[rank], limit);
    }
  }

  private static byte[] minima(byte[] level) {
    byte[] above = new byte[wholeWords((level.length - 1) / FAN + 1)];
    for (int from = 0, to; from < level.length; from = to) {
      to = from + Math.min(FAN, level.length - from);
      int least = CAP;
      for (int i = from; i < to; i++) {
        least = Math.min(least, level[i]);
      }
      above[from / FAN] = (byte) least;
    }
    return above;
  }

  int at(int rank) {
    return levels[0][rank];
  }

  /** Returns the first rank that shares {@code length} bytes, from 1 to the cap, with this one. */
  int firstSharing(int rank, int length) {
    int level = 0;
    int found = lastBelow(levels[0], rank, length);
    // Rank 0 shares nothing, so some level has a smaller value on the left.
    while (found < 0) {
      rank = (rank >>> FAN_BITS) - 1;
      found = lastBelow(levels[++level], rank, length);
    }
    while (level > 0) {
      byte[] below = levels[--level];
      found = lastBelow(below, Math.min(below.length - 1, (found << FAN_BITS) | (FAN - 1)), length);
    }
    return found;
  }

  /** Returns the last index up to {@code from} in its group whose value is smaller, or -1. */
  private static int lastBelow(byte[] values, int from, int length) {
    long wanted = (ONES << 7) >>> (8 * (~from & 7));
    for (int at = from & -Long.BYTES; at >= (from & -FAN); at -= Long.BYTES) {
      // Adding 128 - length sets the high bit of exactly the bytes that reach the length.
      long smaller = ~(Bytes.word(values, at) + ONES * (128 - length)) & wanted;
      if (smaller != 0) {
        return at + 7 - (Long.numberOfLeadingZeros(smaller) >>> 3);
      }
      wanted = ONES << 7;
    }
    return -1;
  }
}
