package org.relz.parsers.suffix;

import org.relz.parsers.io.Bytes;

/**
 * A string over {@code [0, alphabetSize)}. There are exactly two kinds, so the JIT inlines both at
 * every call and one copy of each algorithm serves bytes and integers.
 */
public abstract sealed class Symbols {
  private final int length;
  private final int alphabetSize;

  private Symbols(int length, int alphabetSize) {
    this.length = length;
    this.alphabetSize = alphabetSize;
  }

  public static Symbols of(byte[] bytes) {
    return new OfBytes(bytes);
  }

  public static Symbols of(int[] values, int offset, int length, int alphabetSize) {
    return new OfInts(values, offset, length, alphabetSize);
  }

  public final int length() {
    return length;
  }

  public final int alphabetSize() {
    return alphabetSize;
  }

  public abstract int at(int position);

  /** Returns how many symbols from {@code a} on equal those from {@code b} on, up to a limit. */
  public abstract int matchLength(int a, int b, int limit);

  private static final class OfBytes extends Symbols {
    private final byte[] bytes;

    OfBytes(byte[] bytes) {
      super(bytes.length, 256);
      this.bytes = bytes;
    }

    @Override
    public int at(int position) {
      return bytes[position] & 0xff;
    }

    @Override
    public int matchLength(int a, int b, int limit) {
      if (limit < Long.BYTES && Math.max(a, b) <= bytes.length - Long.BYTES) {
        long difference = Bytes.word(bytes, a) ^ Bytes.word(bytes, b);
        return Math.min(limit, Long.numberOfTrailingZeros(difference) >>> 3);
      }
      return Bytes.matchLength(bytes, a, bytes, b, limit);
    }
  }

  private static final class OfInts extends Symbols {
    private final int[] values;
    private final int offset;

    OfInts(int[] values, int offset, int length, int alphabetSize) {
      super(length, alphabetSize);
      this.values = values;
      this.offset = offset;
    }

    @Override
    public int at(int position) {
      return values[offset + position];
    }

    @Override
    public int matchLength(int a, int b, int limit) {
      int done = 0;
      while (done < limit && values[offset + a + done] == values[offset + b + done]) {
        done++;
      }
      return done;
    }
  }
}
