package org.relz.parsers.suffix;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.Bytes;

/**
 * A string of bytes or of integers below {@code alphabetSize}, so that one copy of each algorithm
 * serves both. It is one class and not two because the JIT lifts this test out of a loop, while it
 * stops inlining a virtual call whose receiver changes in mid-run.
 */
public final class Symbols {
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

  public static Symbols of(int[] values, int offset, int length, int alphabetSize) {
    return new Symbols(null, values, offset, length, alphabetSize);
  }

  /** Returns the array behind a string of bytes. */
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
   * Reads the symbols at {@code count} positions. Java cannot prefetch, but the cache misses of a
   * loop this tight overlap, so it also serves to bring those places into the cache.
   */
  public void gather(int[] positions, int from, int count, int[] into) {
    if (bytes != null) {
      gather(bytes, positions, from, count, into);
    } else {
      gather(ints, offset, positions, from, count, into);
    }
  }

  /**
   * Brings into the cache the symbols that lie {@code ahead} past each of {@code count} positions.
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

  /** Does the same for an array whose indices count from {@code offset}. */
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
