package org.relz.codec.blocks;

import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;
import org.relz.codec.streams.StreamUnpacker;

/** A number as a byte for the entropy coder, which gives its size, and raw bits for the rest. */
public final class NumberCodes {
  private static final int DIRECT = 16;

  private NumberCodes() {}

  static int write(long value, BitWriter rest) throws IOException {
    if (value < DIRECT) {
      return (int) value;
    }
    int shift = Long.SIZE - Long.numberOfLeadingZeros(value) - 3;
    rest.write(value, shift);
    return 4 * shift + 4 + (int) (value >>> shift);
  }

  public static long read(byte code, BitReader rest) throws IOException {
    int bucket = code & 0xff;
    if (bucket < DIRECT) {
      return bucket;
    }
    int shift = bucket / 4 - 2;
    StreamUnpacker.require(shift <= 60, "it has a number of 2^63 or more");
    return ((4L + bucket % 4) << shift) | rest.read(shift);
  }
}
