package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Uniformly random symbols of an alphabet, or of all 256 bytes if that is empty. */
public record RandomText(long length, String alphabet, long seed) implements Generator {
  @Override
  public void writeTo(OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] block = new byte[1 << 16];
    for (long at = 0; at < length; at += block.length) {
      fill(block, random);
      out.write(block, 0, (int) Math.min(block.length, length - at));
    }
  }

  /** Returns the text in arrays of {@code size} bytes, of which the last may be shorter. */
  List<byte[]> chunks(int size) {
    SplittableRandom random = new SplittableRandom(seed);
    List<byte[]> chunks = new ArrayList<>();
    for (long at = 0; at < length; at += size) {
      byte[] chunk = new byte[(int) Math.min(size, length - at)];
      fill(chunk, random);
      chunks.add(chunk);
    }
    return chunks;
  }

  private void fill(byte[] bytes, SplittableRandom random) {
    if (alphabet.isEmpty()) {
      random.nextBytes(bytes);
      return;
    }
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
    }
  }
}
