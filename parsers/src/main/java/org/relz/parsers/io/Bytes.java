package org.relz.parsers.io;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Word-at-a-time access to byte arrays. */
public final class Bytes {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** 2^64 over the golden ratio: multiplying by it spreads a word over the high bits. */
  public static final long MIX = 0x9e3779b97f4a7c15L;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int STRIDE = 256;
  private static final int TWO_WORDS = 2 * Long.BYTES;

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
    if (aFrom > a.length - TWO_WORDS || bFrom > b.length - TWO_WORDS) {
      return longMatchLength(a, aFrom, b, bFrom, limit);
    }
    // Compare two words at once and branch once, since which word differs cannot be predicted.
    int length =
        Math.min(
            limit,
            equalBytes(
                word(a, aFrom) ^ word(b, bFrom),
                word(a, aFrom + Long.BYTES) ^ word(b, bFrom + Long.BYTES)));
    return length < TWO_WORDS
        ? length
        : length + longMatchLength(a, aFrom + length, b, bFrom + length, limit - length);
  }

  /**
   * Returns how many leading bytes two ranges of little-endian buffers share, at most {@code
   * limit}. {@link ByteBuffer#mismatch} would be shorter, but a fault on a mapped page inside its
   * vector routine crashes the JVM.
   */
  static int matchLength(ByteBuffer a, int aFrom, ByteBuffer b, int bFrom, int limit) {
    int done = 0;
    for (; done <= limit - TWO_WORDS; done += TWO_WORDS) {
      long first = a.getLong(aFrom + done) ^ b.getLong(bFrom + done);
      long second = a.getLong(aFrom + done + Long.BYTES) ^ b.getLong(bFrom + done + Long.BYTES);
      if ((first | second) != 0) {
        return done + equalBytes(first, second);
      }
    }
    while (done < limit && a.get(aFrom + done) == b.get(bFrom + done)) {
      done++;
    }
    return done;
  }

  /**
   * Returns how many trailing bytes the ranges before {@code aEnd} and {@code bEnd} share, at most
   * {@code limit}.
   */
  public static int matchLengthBefore(byte[] a, int aEnd, byte[] b, int bEnd, int limit) {
    int length = 0;
    for (int room = Math.min(aEnd, bEnd); length + Long.BYTES <= room; ) {
      long difference = word(a, aEnd - length - Long.BYTES) ^ word(b, bEnd - length - Long.BYTES);
      length += equalBytesBefore(difference);
      if (difference != 0 || length >= limit) {
        return Math.min(limit, length);
      }
      if (length == TWO_WORDS) {
        length = equalStridesBefore(a, aEnd, b, bEnd, length, limit);
      }
    }
    while (length < limit && a[aEnd - 1 - length] == b[bEnd - 1 - length]) {
      length++;
    }
    return length;
  }

  /**
   * Extends a backward match of {@code length} bytes by whole strides, for as long as they are
   * equal, and returns the new length. The JDK compares a stride with vector instructions.
   */
  private static int equalStridesBefore(
      byte[] a, int aEnd, byte[] b, int bEnd, int length, int limit) {
    int equal = length;
    while (equal < limit) {
      int next = Math.min(limit, equal + STRIDE);
      if (Arrays.mismatch(a, aEnd - next, aEnd - equal, b, bEnd - next, bEnd - equal) >= 0) {
        break;
      }
      equal = next;
    }
    return equal;
  }

  /** Given the XOR of two words, returns how many bytes at their ends are equal, from 0 to 8. */
  public static int equalBytesBefore(long difference) {
    return Long.numberOfLeadingZeros(difference) >>> 3;
  }

  /** Is like {@link #equalBytes}, backwards: {@code last} is the XOR of the two last words. */
  public static int equalBytesBefore(long last, long beforeLast) {
    int bits = Long.numberOfLeadingZeros(last);
    return (bits + (Long.numberOfLeadingZeros(beforeLast) & -(bits >>> 6))) >>> 3;
  }

  /**
   * Returns how many leading bytes two 16-byte strings share, from 0 to 16, given the XOR of their
   * first words and the XOR of their second words.
   */
  public static int equalBytes(long first, long second) {
    int bits = Long.numberOfTrailingZeros(first);
    return (bits + (Long.numberOfTrailingZeros(second) & -(bits >>> 6))) >>> 3;
  }

  private static int longMatchLength(byte[] a, int aFrom, byte[] b, int bFrom, int limit) {
    int mismatch = Arrays.mismatch(a, aFrom, aFrom + limit, b, bFrom, bFrom + limit);
    return mismatch < 0 ? limit : mismatch;
  }

  /** Repeats the first {@code period} bytes at an offset, until there are {@code count}. */
  public static void repeat(byte[] bytes, int offset, int period, int count) {
    for (int done = period; done < count; done += Math.min(done, count - done)) {
      System.arraycopy(bytes, offset, bytes, offset + done, Math.min(done, count - done));
    }
  }
}
