package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * A prefix of the run-rich word of Franek, Simpson and Smyth (2003), {@code abaababbabaababaab...}.
 *
 * <p>Each word of their sequence comes from the one before, starting with {@code a}. Every {@code
 * a} becomes {@code abaaba} and every {@code b} becomes {@code babbab}. Where two of these blocks
 * meet, two equal letters are merged into one, and two different letters are both dropped.
 */
public record RunRich(long length) implements Generator {
  // Each step makes the word over four times as long, so this many pass any length.
  private static final int STEPS = 32;

  @Override
  public void writeTo(OutputStream out) throws IOException {
    Expansion expansion = new Expansion(length, out);
    expansion.push(STEPS, 'a');
    expansion.flush();
  }

  /** Hands each letter through the remaining steps, and writes what comes out of the last. */
  private static final class Expansion {
    private static final int NONE = -1;

    private final OutputStream out;
    private final int[] previous = new int[STEPS + 1];
    private final byte[] buffer = new byte[1 << 16];
    private int buffered;
    private long wanted;

    Expansion(long length, OutputStream out) {
      this.out = out;
      wanted = length;
      Arrays.fill(previous, NONE);
    }

    void push(int stepsLeft, int letter) throws IOException {
      if (wanted == 0) {
        return;
      }
      if (stepsLeft == 0) {
        wanted--;
        buffer[buffered++] = (byte) letter;
        if (buffered == buffer.length) {
          flush();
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

    void flush() throws IOException {
      out.write(buffer, 0, buffered);
      buffered = 0;
    }
  }
}
