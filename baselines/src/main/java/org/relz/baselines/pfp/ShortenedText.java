package org.relz.baselines.pfp;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.pfp.Chunks;

/** Reads the shortened text from its chunks, a chunk at a time. */
final class ShortenedText {
  private final Chunks chunks;
  private final long[] starts;
  private final byte[] bytes;

  ShortenedText(Chunks chunks) {
    this.chunks = chunks;
    this.starts = chunks.starts;
    this.bytes = chunks.dictionary.bytes;
  }

  int at(long position) {
    return bytes[chunks.dictionaryOffset(chunks.chunkAt(position), position)] & 0xff;
  }

  /** Returns how many bytes from {@code a} on equal those from {@code b} on, up to a limit. */
  long commonPrefix(long a, long b, long limit) {
    long most = Math.min(limit, starts[chunks.count] - Math.max(a, b));
    int chunkA = chunks.chunkAt(a);
    int chunkB = chunks.chunkAt(b);
    for (long equal = 0; equal < most; ) {
      long leftInA = starts[chunkA + 1] - (a + equal);
      long leftInB = starts[chunkB + 1] - (b + equal);
      int step = (int) Math.min(most - equal, Math.min(leftInA, leftInB));
      int fromA = chunks.dictionaryOffset(chunkA, a + equal);
      int fromB = chunks.dictionaryOffset(chunkB, b + equal);
      int shared = fromA == fromB ? step : Bytes.matchLength(bytes, fromA, bytes, fromB, step);
      equal += shared;
      if (shared < step) {
        return equal;
      }
      chunkA += step == leftInA ? 1 : 0;
      chunkB += step == leftInB ? 1 : 0;
    }
    return most;
  }

  /**
   * Returns how many bytes before {@code a} equal those before {@code b}, up to a limit, which must
   * not reach back past the start of the text.
   */
  long commonSuffix(long a, long b, long limit) {
    int chunkA = chunks.chunkAt(a - 1);
    int chunkB = chunks.chunkAt(b - 1);
    for (long equal = 0; equal < limit; ) {
      long leftInA = a - equal - starts[chunkA];
      long leftInB = b - equal - starts[chunkB];
      int step = (int) Math.min(limit - equal, Math.min(leftInA, leftInB));
      int endA = chunks.dictionaryOffset(chunkA, a - equal);
      int endB = chunks.dictionaryOffset(chunkB, b - equal);
      int shared = endA == endB ? step : Bytes.matchLengthBefore(bytes, endA, bytes, endB, step);
      equal += shared;
      if (shared < step) {
        return equal;
      }
      chunkA -= step == leftInA ? 1 : 0;
      chunkB -= step == leftInB ? 1 : 0;
    }
    return limit;
  }
}
