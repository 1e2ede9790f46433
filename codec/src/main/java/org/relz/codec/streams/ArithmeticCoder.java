package org.relz.codec.streams;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * The binary arithmetic coder that docs/container.md specifies. It keeps a range of 32-bit numbers,
 * the <i>points</i>. Each bit narrows the range to a part whose size is proportional to the bit's
 * probability. When all points have the same leading byte, that byte is written and shifted out, so
 * no carry can ever reach it. This design is that of Matt Mahoney's lpaq.
 *
 * <p>The range [low, high] of the specification is held as its start and its size.
 */
abstract class ArithmeticCoder {
  /** A chance is a probability times 2^CHANCE_BITS. */
  static final int CHANCE_BITS = 16;

  private static final int RANGE_BYTES = 4;
  // The place value of a point's leading byte.
  private static final long LEADING_UNIT = 1L << 24;

  private long start;
  private long size = 1L << 32;

  /**
   * Codes one bit and returns it. An encoder writes {@code bit}; a decoder ignores that argument
   * and returns the bit that it reads.
   */
  final int codeBit(int bit, int chanceOfOne) throws IOException {
    long pointsForOne = (((size - 1) * chanceOfOne) >>> CHANCE_BITS) + 1;
    int coded = choose(bit, pointsForOne);
    if (coded == 1) {
      size = pointsForOne;
    } else {
      start += pointsForOne;
      size -= pointsForOne;
    }
    // All points share their leading byte if the range does not cross a multiple of LEADING_UNIT.
    while ((start & (LEADING_UNIT - 1)) + size <= LEADING_UNIT) {
      shiftOutLeadingByte();
      size *= 256;
    }
    return coded;
  }

  final void shiftOutLeadingByte() throws IOException {
    settle((int) (start / LEADING_UNIT));
    start = start % LEADING_UNIT * 256;
  }

  /** Returns the bit, given that the first {@code pointsForOne} points of the range mean 1. */
  abstract int choose(int bit, long pointsForOne);

  /**
   * Is called for each byte that is shifted out. The encoder writes it; the decoder reads one more.
   */
  abstract void settle(int leadingByte) throws IOException;

  static final class Encoder extends ArithmeticCoder {
    private final OutputStream out;

    Encoder(OutputStream out) {
      this.out = out;
    }

    @Override
    int choose(int bit, long pointsForOne) {
      return bit;
    }

    @Override
    void settle(int leadingByte) throws IOException {
      out.write(leadingByte);
    }

    /** Ends the stream with the start of the range. */
    void finish() throws IOException {
      for (int i = 0; i < RANGE_BYTES; i++) {
        shiftOutLeadingByte();
      }
    }
  }

  static final class Decoder extends ArithmeticCoder {
    private final InputStream in;
    // How far past the start of the range the next four bytes of the stream point.
    private long offset;

    Decoder(InputStream in) throws IOException {
      this.in = in;
      for (int i = 0; i < RANGE_BYTES; i++) {
        readByte();
      }
    }

    @Override
    int choose(int bit, long pointsForOne) {
      if (offset < pointsForOne) {
        return 1;
      }
      offset -= pointsForOne;
      return 0;
    }

    @Override
    void settle(int leadingByte) throws IOException {
      readByte();
    }

    private void readByte() throws IOException {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      offset = offset * 256 + next;
    }
  }
}
