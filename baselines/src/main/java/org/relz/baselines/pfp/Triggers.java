package org.relz.baselines.pfp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Streams;

/** A block of the text, and the triggers that end in it. */
final class Triggers {
  static final int WINDOW = Long.BYTES;
  static final int BLOCK = 1 << 18;

  /** The block is {@code bytes[WINDOW, end)}. Before it lie the last bytes of the block before. */
  final byte[] bytes = new byte[WINDOW + BLOCK];

  int end;

  /** Where in {@link #bytes} each trigger ends. */
  int[] ends = new int[BLOCK >> 5];

  int count;

  private int firstEnd;

  /**
   * Reads the block at a position. {@code carry} has the bytes before it, and gets its last ones.
   */
  void read(InputStream in, long position, byte[] carry) throws IOException {
    System.arraycopy(carry, 0, bytes, 0, WINDOW);
    end = Streams.fill(in, bytes, WINDOW, bytes.length);
    System.arraycopy(bytes, end - WINDOW, carry, 0, WINDOW);
    // The text's first window starts the first chunk anyway.
    firstEnd = (position == 0 ? 2 * WINDOW : WINDOW) + 1;
  }

  /** Finds the triggers, of which one window in 2^{@code bits} is one. */
  Triggers find(int bits) {
    count = 0;
    for (int at = firstEnd; at <= end; at++) {
      long window = Bytes.word(bytes, at - WINDOW);
      if (((window + 1) * Bytes.MIX) >>> -bits == 0 && !hasShortPeriod(window)) {
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count++] = at;
      }
    }
    return this;
  }

  /** Such a window would make a chunk of every few bytes of a run. */
  private static boolean hasShortPeriod(long window) {
    return window >>> 24 == (window << 24) >>> 24 || window >>> 32 == (window << 32) >>> 32;
  }
}
