package org.relz.parsers.io;

import java.util.Arrays;

/** A cursor that reads or writes numbers at seven bits a byte, low bits first. */
public final class Varints {
  private byte[] bytes;
  private int position;

  /** Starts an empty series of numbers, for writing. */
  public Varints() {
    this(new byte[0], 0);
  }

  public Varints(byte[] bytes, int position) {
    this.bytes = bytes;
    this.position = position;
  }

  /** Returns the index after the last number that was read or written. */
  public int position() {
    return position;
  }

  public boolean hasNext() {
    return position < bytes.length;
  }

  /** Reads a number, or returns -1 if it is cut short or has more than so many bits, up to 63. */
  public long next(int bits) {
    long value = 0;
    for (int shift = 0; shift < bits && hasNext(); shift += 7) {
      value |= (bytes[position] & 0x7fL) << shift;
      if (bytes[position++] >= 0) {
        return value >>> bits == 0 ? value : -1;
      }
    }
    return -1;
  }

  /** Writes a number that is not negative. If the array is full, a larger copy takes its place. */
  public void put(long value) {
    for (; value >= 0x80; value >>>= 7) {
      putByte(value | 0x80);
    }
    putByte(value);
  }

  private void putByte(long value) {
    if (position == bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(32, 2 * position));
    }
    bytes[position++] = (byte) value;
  }

  /** Returns the bytes before the position. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, position);
  }
}
