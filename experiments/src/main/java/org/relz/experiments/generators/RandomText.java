package org.relz.experiments.generators;

import java.io.IOException;
import java.io.OutputStream;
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

  byte[] toArray() {
    byte[] bytes = new byte[Math.toIntExact(length)];
    fill(bytes, new SplittableRandom(seed));
    return bytes;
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
