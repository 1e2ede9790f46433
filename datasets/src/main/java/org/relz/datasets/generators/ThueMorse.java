package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;

/** A prefix of the Thue-Morse word {@code abbabaab...}. */
public record ThueMorse(long length) implements Generator {
  private static final int BLOCK = 1 << 16;

  @Override
  public void writeTo(OutputStream out) throws IOException {
    // Symbol i is given by the parity of the one bits in i. So every aligned block equals either
    // the first block or its complement, by the parity of the block's offset.
    byte[][] blocks = new byte[2][BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      blocks[0][i] = (byte) ('a' + (Integer.bitCount(i) & 1));
      blocks[1][i] = (byte) ('b' - (Integer.bitCount(i) & 1));
    }
    for (long at = 0; at < length; at += BLOCK) {
      out.write(blocks[Long.bitCount(at) & 1], 0, (int) Math.min(BLOCK, length - at));
    }
  }
}
