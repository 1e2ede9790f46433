package org.relz.codec.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.relz.parsers.run.Interrupts;

/**
 * The models that drive an {@link ArithmeticCoder} for DNA, on which LZMA2 and Huffman codes both
 * need more than two bits a base. A base is two bits, predicted from the bases before it; any other
 * byte is escaped.
 */
final class BaseCoder {
  private static final byte[] BASES = {'A', 'C', 'G', 'T'};
  private static final int CONTEXT_BITS = 12;
  // The places of the models: two for the escape, a tree for other bytes, a tree for each context.
  private static final int OTHER = 2;
  private static final int CONTEXTS = OTHER + 256;
  private static final int HIGHEST_CHANCE = (1 << ArithmeticCoder.CHANCE_BITS) - 1;
  // After each bit, its model moves 1/256 of the way toward that bit.
  private static final int ADAPTATION_BITS = 8;

  private final char[] chanceOfOne = new char[CONTEXTS + (4 << CONTEXT_BITS)];
  private final ArithmeticCoder coder;
  private int context;
  private int escaped;

  private BaseCoder(ArithmeticCoder coder) {
    this.coder = coder;
    Arrays.fill(chanceOfOne, (char) (1 << (ArithmeticCoder.CHANCE_BITS - 1)));
  }

  static void encode(byte[] bytes, int from, int length, OutputStream out) throws IOException {
    ArithmeticCoder.Encoder encoder = new ArithmeticCoder.Encoder(out);
    BaseCoder models = new BaseCoder(encoder);
    for (int i = from; i < from + length; i++) {
      Interrupts.checkAt(i);
      models.code(bytes[i]);
    }
    encoder.finish();
  }

  static void decode(InputStream in, byte[] bytes) throws IOException {
    BaseCoder models = new BaseCoder(new ArithmeticCoder.Decoder(in));
    for (int i = 0; i < bytes.length; i++) {
      Interrupts.checkAt(i);
      bytes[i] = models.code((byte) 0);
    }
  }

  /**
   * One routine serves encoder and decoder, so that their models cannot differ. When encoding, it
   * writes {@code symbol} and returns it. When decoding, it ignores {@code symbol} and returns the
   * byte that it reads. {@link #codeTree} and {@link #codeBit} treat their values likewise.
   */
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

  private int codeBit(int model, int bit) throws IOException {
    int chance = chanceOfOne[model];
    int coded = coder.codeBit(bit, chance);
    chanceOfOne[model] = (char) (chance + ((HIGHEST_CHANCE * coded - chance) >> ADAPTATION_BITS));
    return coded;
  }
}
