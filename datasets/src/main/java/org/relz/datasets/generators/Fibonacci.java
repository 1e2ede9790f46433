package org.relz.datasets.generators;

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
    // Word i is word i - 1 followed by word i - 2, with the two stored words as words 0 and 1. Each
    // is a prefix of the next, and word 90 is longer than any long, so its prefix is the answer.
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
