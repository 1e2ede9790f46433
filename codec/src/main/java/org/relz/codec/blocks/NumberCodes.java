package org.relz.codec.blocks;

import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;
import org.relz.codec.streams.StreamUnpacker;

/**
 * Splits a number into one byte, its <i>code</i>, which is worth entropy coding, and raw bits,
 * which are not. A number below 16 is its own code. For a larger one, the code gives its length and
 * its three leading bits, and the raw bits are the rest.
 */
public final class NumberCodes {
  private static final int DIRECT = 16;

  private static final int SAME_AGAIN = 255;

  private NumberCodes() {}

  /** Writes the raw bits of a number, and returns its code. */
  static int write(long value, BitWriter raw) throws IOException {
    if (value < DIRECT) {
      return (int) value;
    }
    int shift = Long.SIZE - Long.numberOfLeadingZeros(value) - 3;
    raw.write(value, shift);
    return 4 * shift + 4 + (int) (value >>> shift);
  }

  public static long read(byte code, BitReader raw) throws IOException {
    int bucket = code & 0xff;
    if (bucket < DIRECT) {
      return bucket;
    }
    int shift = bucket / 4 - 2;
    StreamUnpacker.require(shift <= 60, "it has a number of 2^63 or more");
    return ((4L + bucket % 4) << shift) | raw.read(shift);
  }

  /**
   * Is like {@link #write}, but a number that equals the previous one needs no raw bits. That suits
   * the lengths of copies in records of one size.
   */
  static int writeAfter(long previous, long value, BitWriter raw) throws IOException {
    return value == previous && value >= DIRECT ? SAME_AGAIN : write(value, raw);
  }

  static long readAfter(long previous, byte symbol, BitReader raw) throws IOException {
    return symbol == (byte) SAME_AGAIN ? previous : read(symbol, raw);
  }
}
