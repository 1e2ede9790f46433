package org.relz.experiments.generators;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;

/** A prefix of the Fibonacci word {@code abaababaab...}. */
public record Fibonacci(long length) implements Generator {
  @Override
  public void writeTo(OutputStream out) throws IOException {
    String shorter = "a";
    String longer = "ab";
    while (longer.length() < 1 << 16) {
      String next = longer + shorter;
      shorter = longer;
      longer = next;
    }
    byte[][] words = {shorter.getBytes(US_ASCII), longer.getBytes(US_ASCII)};
    // Word 90 is longer than any length, and each word is a prefix of the next.
    write(90, words, length, out);
  }

  /** Writes up to {@code wanted} bytes of a word, and returns how many are still wanted. */
  private static long write(int index, byte[][] words, long wanted, OutputStream out)
      throws IOException {
    if (wanted == 0) {
      return 0;
    }
    if (index < words.length) {
      int count = (int) Math.min(wanted, words[index].length);
      out.write(words[index], 0, count);
      return wanted - count;
    }
    return write(index - 2, words, write(index - 1, words, wanted, out), out);
  }
}
