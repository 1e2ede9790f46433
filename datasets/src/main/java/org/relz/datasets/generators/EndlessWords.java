package org.relz.datasets.generators;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Infinite words over a and b. Each method writes until the stream stops it with an exception. */
final class EndlessWords {
  private static final int BLOCK = 1 << 16;

  private EndlessWords() {}

  /** Writes the Fibonacci word {@code abaababaab...}. */
  static void fibonacci(OutputStream out) throws IOException {
    String shorter = "a";
    String longer = "ab";
    while (longer.length() < BLOCK) {
      String next = longer + shorter;
      shorter = longer;
      longer = next;
    }
    // Word i is word i - 1 followed by word i - 2, with the two stored words as words 0 and 1. Each
    // is a prefix of the next, and word 90 is longer than any long.
    fibonacci(90, new byte[][] {shorter.getBytes(US_ASCII), longer.getBytes(US_ASCII)}, out);
  }

  private static void fibonacci(int index, byte[][] stored, OutputStream out) throws IOException {
    if (index < stored.length) {
      out.write(stored[index]);
    } else {
      fibonacci(index - 1, stored, out);
      fibonacci(index - 2, stored, out);
    }
  }

  /** Writes the Thue-Morse word {@code abbabaab...}. */
  static void thueMorse(OutputStream out) throws IOException {
    // Symbol i is given by the parity of the one bits in i. So every aligned block equals either
    // the first block or its complement, by the parity of the block's offset.
    byte[][] blocks = new byte[2][BLOCK];
    for (int i = 0; i < BLOCK; i++) {
      blocks[0][i] = (byte) ('a' + (Integer.bitCount(i) & 1));
      blocks[1][i] = (byte) ('b' - (Integer.bitCount(i) & 1));
    }
    for (long at = 0; ; at += BLOCK) {
      out.write(blocks[Long.bitCount(at) & 1]);
    }
  }

  /**
   * Writes the run-rich word of Franek, Simpson and Smyth (2003), {@code abaababbabaababaab...}.
   *
   * <p>Each word of their sequence comes from the one before, starting with {@code a}. Every {@code
   * a} becomes {@code abaaba} and every {@code b} becomes {@code babbab}. Where two of these blocks
   * meet, two equal letters are merged into one, and two different letters are both dropped.
   */
  static void runRich(OutputStream out) throws IOException {
    new Expansion(out).push(Expansion.STEPS, 'a');
  }

  /** Hands each letter through the remaining steps, and writes what comes out of the last. */
  private static final class Expansion {
    // Each step makes the word over four times as long, so this many pass any length.
    private static final int STEPS = 32;
    private static final int NONE = -1;

    private final OutputStream out;
    private final int[] previous = new int[STEPS + 1];
    private final byte[] buffer = new byte[BLOCK];
    private int buffered;

    Expansion(OutputStream out) {
      this.out = out;
      Arrays.fill(previous, NONE);
    }

    void push(int stepsLeft, int letter) throws IOException {
      if (stepsLeft == 0) {
        buffer[buffered++] = (byte) letter;
        if (buffered == buffer.length) {
          out.write(buffer);
          buffered = 0;
        }
        return;
      }
      // A block's last letter is held back, since the next block merges with it or drops it.
      if (previous[stepsLeft] == NONE || previous[stepsLeft] == letter) {
        push(stepsLeft - 1, letter);
      }
      previous[stepsLeft] = letter;
      int other = 'a' + 'b' - letter;
      push(stepsLeft - 1, other);
      push(stepsLeft - 1, letter);
      push(stepsLeft - 1, letter);
      push(stepsLeft - 1, other);
    }
  }
}
