package org.relz.codec.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A binary arithmetic coder for DNA, on which LZMA2 and Huffman codes both need more than two bits
 * a base. A base is two bits, predicted from the bases before it; any other byte is escaped.
 */
final class BaseCoder {
  private static final byte[] BASES = {'A', 'C', 'G', 'T'};
  private static final int CONTEXT_BITS = 12;
  // The places of the models: two for the escape, a tree for other bytes, a tree for each context.
  private static final int OTHER = 2;
  private static final int CONTEXTS = OTHER + 256;
  private static final int RATE = 8;

  private final char[] chanceOfOne = new char[CONTEXTS + (4 << CONTEXT_BITS)];
  private final @Nullable OutputStream out;
  private final InputStream in;
  private int low;
  private int high = -1;
  private int window;
  private int context;
  private int escaped;

  private BaseCoder(@Nullable OutputStream out, InputStream in) {
    this.out = out;
    this.in = in;
    Arrays.fill(chanceOfOne, (char) (1 << 15));
  }

  static void encode(byte[] bytes, int from, int length, OutputStream out) throws IOException {
    BaseCoder coder = new BaseCoder(out, InputStream.nullInputStream());
    for (int i = from; i < from + length; i++) {
      coder.code(bytes[i]);
    }
    out.write(ByteBuffer.allocate(Integer.BYTES).putInt(coder.low).array());
  }

  static void decode(InputStream in, byte[] bytes) throws IOException {
    BaseCoder coder = new BaseCoder(null, in);
    for (int i = 0; i < Integer.BYTES; i++) {
      coder.shiftIn();
    }
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = coder.code((byte) 0);
    }
  }

  /** Writes the byte and returns it, or ignores it and returns the one read. So do the others. */
  private byte code(byte symbol) throws IOException {
    // These bits of the four letters happen to count from 0 to 3.
    int base = ((symbol >> 1) ^ (symbol >> 2)) & 3;
    escaped = codeBit(escaped, BASES[base] == symbol ? 0 : 1);
    if (escaped == 1) {
      return (byte) codeTree(OTHER, symbol, Byte.SIZE);
    }
    base = codeTree(CONTEXTS + 4 * context, base, 2);
    context = (4 * context + base) & ((1 << CONTEXT_BITS) - 1);
    return BASES[base];
  }

  private int codeTree(int models, int value, int bits) throws IOException {
    int node = 1;
    for (int shift = bits - 1; shift >= 0; shift--) {
      node = 2 * node + codeBit(models + node, (value >>> shift) & 1);
    }
    return node - (1 << bits);
  }

  private int codeBit(int model, int wanted) throws IOException {
    int chance = chanceOfOne[model];
    int middle = low + (int) ((Integer.toUnsignedLong(high - low) * chance) >>> 16);
    int bit = out != null ? wanted : Integer.compareUnsigned(window, middle) <= 0 ? 1 : 0;
    high = bit == 1 ? middle : high;
    low = bit == 1 ? low : middle + 1;
    chanceOfOne[model] = (char) (chance + (((-bit & 0xffff) - chance) >> RATE));
    for (; (low ^ high) >>> 24 == 0; low <<= 8, high = (high << 8) | 0xff) {
      if (out != null) {
        out.write(low >>> 24);
      } else {
        shiftIn();
      }
    }
    return bit;
  }

  private void shiftIn() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw new EOFException();
    }
    window = (window << 8) | next;
  }
}
