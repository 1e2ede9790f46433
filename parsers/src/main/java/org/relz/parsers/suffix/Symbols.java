package org.relz.parsers.suffix;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.Bytes;

/**
 * A string of bytes, or of integers below {@code alphabetSize}, so that one copy of each algorithm
 * serves both.
 *
 * <p>It is one class with a test for the kind, and not two subclasses, for speed. The JIT moves
 * that test out of a loop, but it stops inlining a virtual call once it has seen both kinds.
 */
public final class Symbols implements Serializable {
  private static final int[] NO_INTS = new int[0];

  private final byte @Nullable [] bytes;
  private final int[] ints;
  private final int offset;
  private final int length;
  private final int alphabetSize;

  private Symbols(byte @Nullable [] bytes, int[] ints, int offset, int length, int alphabetSize) {
    this.bytes = bytes;
    this.ints = ints;
    this.offset = offset;
    this.length = length;
    this.alphabetSize = alphabetSize;
  }

  public static Symbols of(byte[] bytes) {
    return new Symbols(bytes, NO_INTS, 0, bytes.length, 256);
  }

  /** Returns a view of {@code values[offset, offset + length)}. */
  public static Symbols of(int[] values, int offset, int length, int alphabetSize) {
    return new Symbols(null, values, offset, length, alphabetSize);
  }

  /** Returns the array behind a string of bytes, or nothing for a string of integers. */
  Optional<byte[]> bytes() {
    return Optional.ofNullable(bytes);
  }

  public int length() {
    return length;
  }

  public int alphabetSize() {
    return alphabetSize;
  }

  public int at(int position) {
    return bytes != null ? bytes[position] & 0xff : ints[offset + position];
  }

  /**
   * Sets {@code into[i]} to the symbol at {@code positions[from + i]}, for each i below {@code
   * count}. The cache misses of a loop this tight overlap, so it also serves as a prefetch.
   */
  public void gather(int[] positions, int from, int count, int[] into) {
    if (bytes != null) {
      gather(bytes, positions, from, count, into);
    } else {
      gather(ints, offset, positions, from, count, into);
    }
  }

  /**
   * Prefetches the symbol at {@code positions[from + i] + ahead}, for each i below {@code count}.
   */
  void prefetch(int[] positions, int from, int count, int ahead, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = at(Math.min(length - 1, positions[from + i] + ahead));
    }
  }

  private static void gather(byte[] values, int[] positions, int from, int count, int[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = values[positions[from + i]] & 0xff;
    }
  }

  /**
   * Sets {@code into[i]} to {@code values[offset + positions[from + i]]}, for each i below {@code
   * count}.
   */
  public static void gather(
      int[] values, int offset, int[] positions, int from, int count, int[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = values[offset + positions[from + i]];
    }
  }

  /** Returns how many symbols from {@code a} on equal those from {@code b} on, up to a limit. */
  public int matchLength(int a, int b, int limit) {
    if (bytes != null) {
      return Bytes.matchLength(bytes, a, bytes, b, limit);
    }
    int done = 0;
    while (done < limit && ints[offset + a + done] == ints[offset + b + done]) {
      done++;
    }
    return done;
  }
}
