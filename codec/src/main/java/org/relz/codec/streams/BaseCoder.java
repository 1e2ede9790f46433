package org.relz.codec.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.relz.parsers.run.Interrupts;

/**
 * Codes DNA at about two bits a base, where LZMA2 and Huffman codes both need more. It breaks each
 * byte into bits for an {@link ArithmeticCoder}, and predicts each bit with a <i>model</i>: an
 * adaptive estimate of the chance that the bit is 1.
 *
 * <p>A byte starts with an <i>escape</i> bit. If that is 0, the byte is A, C, G or T, and two bits
 * follow that are predicted from the six bases before. If it is 1, the byte's own eight bits
 * follow.
 */
final class BaseCoder {
  private static final byte[] BASES = {'A', 'C', 'G', 'T'};
  // The context is the last six bases, at two bits each.
  private static final int CONTEXT_BITS = 12;
  // The models are the entries of chanceOfOne:
  // - [0] and [1] predict the escape bit, after an escape bit of 0 and of 1;
  // - the 256 from ESCAPED_TREE on are the tree for escaped bytes (see codeTree);
  // - the 4 from BASE_TREES + 4 * context on are the tree for the base that follows a context.
  private static final int ESCAPED_TREE = 2;
  private static final int BASE_TREES = ESCAPED_TREE + 256;
  private static final int HIGHEST_CHANCE = (1 << ArithmeticCoder.CHANCE_BITS) - 1;
  // After each bit, its model moves 1/256 of the way toward that bit.
  private static final int ADAPTATION_BITS = 8;

  private final char[] chanceOfOne = new char[BASE_TREES + (4 << CONTEXT_BITS)];
  private final ArithmeticCoder coder;
  private int context;
  // The escape bit of the previous byte.
  private int escaped;

  private BaseCoder(ArithmeticCoder coder) {
    this.coder = coder;
    Arrays.fill(chanceOfOne, (char) (1 << (ArithmeticCoder.CHANCE_BITS - 1)));
  }

  /** Tells whether most bytes of a sample of {@code bytes[0, length)} are bases. */
  static boolean suits(byte[] bytes, int length) {
    int majority = 0;
    for (int at = 0; at < length; at += 1 + length / 1024) {
      majority += BASES[numberOf(bytes[at])] == bytes[at] ? 1 : -1;
    }
    return majority > 0;
  }

  /** In ASCII, this maps A, C, G and T to 0, 1, 2 and 3. */
  private static int numberOf(byte symbol) {
    return ((symbol >> 1) ^ (symbol >> 2)) & 3;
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
    int base = numberOf(symbol);
    escaped = codeBit(escaped, BASES[base] == symbol ? 0 : 1);
    if (escaped == 1) {
      return (byte) codeTree(ESCAPED_TREE, symbol, Byte.SIZE);
    }
    base = codeTree(BASE_TREES + 4 * context, base, 2);
    context = (4 * context + base) & ((1 << CONTEXT_BITS) - 1);
    return BASES[base];
  }

  /**
   * Codes the low {@code bits} bits of a value, highest first. The models form a binary tree, so
   * that each bit is predicted from the bits before it. Node 1 is the root, node i has the children
   * 2i and 2i + 1, and its model is {@code firstModel + i}.
   */
  private int codeTree(int firstModel, int value, int bits) throws IOException {
    int node = 1;
    for (int shift = bits - 1; shift >= 0; shift--) {
      node = 2 * node + codeBit(firstModel + node, (value >>> shift) & 1);
    }
    return node - (1 << bits);
  }

  /** Codes one bit with a model, and then moves the model toward that bit. */
  private int codeBit(int model, int bit) throws IOException {
    int chance = chanceOfOne[model];
    int coded = coder.codeBit(bit, chance);
    chanceOfOne[model] = (char) (chance + ((HIGHEST_CHANCE * coded - chance) >> ADAPTATION_BITS));
    return coded;
  }
}
