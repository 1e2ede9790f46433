package org.relz.parsers.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalLong;

/**
 * Reads and writes large arrays in slices. The JDK copies each transfer through native memory of
 * the transfer's full size, which for a whole text would break the memory budget.
 */
public final class Streams {
  static final int SLICE = 1 << 18;

  private Streams() {}

  /**
   * Reads into {@code into[from, to)}, and returns the index after the last byte read. That is
   * {@code to}, unless the stream has ended.
   */
  public static int fill(InputStream in, byte[] into, int from, int to) throws IOException {
    int at = from;
    while (at < to) {
      StopSignals.checkInterrupt();
      int count = in.read(into, at, Math.min(SLICE, to - at));
      if (count < 0) {
        break;
      }
      at += count;
    }
    return at;
  }

  /**
   * Reads at most {@code limit} bytes. If the stream's {@code length} is unknown, the array grows
   * by doubling.
   */
  public static byte[] read(InputStream in, OptionalLong length, int limit) throws IOException {
    byte[] bytes = new byte[(int) Math.min(limit, length.orElse(SLICE))];
    int end = fill(in, bytes, 0, bytes.length);
    while (length.isEmpty() && end == bytes.length && end < limit) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * end));
      end = fill(in, bytes, end, bytes.length);
    }
    return end == bytes.length ? bytes : Arrays.copyOf(bytes, end);
  }

  /** Writes {@code bytes[from, to)}. */
  public static void write(OutputStream out, byte[] bytes, int from, int to) throws IOException {
    for (int at = from, step; at < to; at += step) {
      StopSignals.checkInterrupt();
      step = Math.min(SLICE, to - at);
      out.write(bytes, at, step);
    }
  }
}
