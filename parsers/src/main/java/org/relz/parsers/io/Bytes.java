package org.relz.parsers.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Word-at-a-time access to byte arrays. */
public final class Bytes {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  // Below this, setting up the vectorised comparison costs more than it saves.
  private static final int SHORT_MATCH = 32;

  private Bytes() {}

  /** Returns the eight bytes at {@code at}, the first one lowest. */
  public static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  public static void setWord(byte[] bytes, int at, long value) {
    WORD.set(bytes, at, value);
  }

  /** Returns how many leading bytes the two ranges share, at most {@code limit}. */
  public static int matchLength(byte[] a, int aFrom, byte[] b, int bFrom, int limit) {
    int done = 0;
    for (; done < SHORT_MATCH && done <= limit - Long.BYTES; done += Long.BYTES) {
      long difference = word(a, aFrom + done) ^ word(b, bFrom + done);
      if (difference != 0) {
        return done + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
    }
    int more = Arrays.mismatch(a, aFrom + done, aFrom + limit, b, bFrom + done, bFrom + limit);
    return more < 0 ? limit : done + more;
  }
}
