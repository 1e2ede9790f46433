package org.relz.parsers.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;

/** A block of the text, and the triggers that end in it. */
final class TriggerBlock {
  static final int WINDOW = Long.BYTES;
  static final int BLOCK = 1 << 18;

  /** The block is {@code bytes[WINDOW, end)}. Before it lie the last bytes of the block before. */
  final byte[] bytes = new byte[WINDOW + BLOCK];

  int end;

  /** Where in {@link #bytes} each trigger ends. */
  int[] ends = new int[BLOCK >> 5];

  /** The number of triggers in {@link #ends}. */
  int count;

  // The least index of bytes at which a trigger may end.
  private int firstEnd;

  /**
   * Reads the block at a position. {@code carry} holds the eight bytes before the block, and is
   * then overwritten with the block's last eight.
   */
  void read(Chunks.Input in, long position, byte[] carry) throws IOException {
    System.arraycopy(carry, 0, bytes, 0, WINDOW);
    end = in.fill(bytes, WINDOW);
    System.arraycopy(bytes, end - WINDOW, carry, 0, WINDOW);
    // The text's first window is never a trigger: the first chunk starts there in any case.
    firstEnd = (position == 0 ? 2 * WINDOW : WINDOW) + 1;
  }

  /** Finds the triggers: the windows whose hash starts with {@code bits} zero bits. */
  TriggerBlock find(int bits) {
    count = 0;
    for (int at = firstEnd; at <= end; at++) {
      long window = Bytes.word(bytes, at - WINDOW);
      if (((window + 1) * Bytes.MIX) >>> -bits == 0
          && !hasShortPeriod(window)
          && (byte) window != Chunks.STARTS_NO_TRIGGER) {
        ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
        ends[count++] = at;
      }
    }
    return this;
  }

  /** A trigger with a period of at most four would cut even short runs into many tiny chunks. */
  private static boolean hasShortPeriod(long window) {
    return window >>> 24 == (window << 24) >>> 24 || window >>> 32 == (window << 32) >>> 32;
  }
}
