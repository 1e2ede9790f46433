package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static Matcher store(byte[] text, int blockBits, long memory) throws IOException {
    History history = new History(new MemoryPlan(blockBits, memory, 0, 1 << 18));
    LongCopyFinder finder = new LongCopyFinder(history, 1 << 18, Tuning.DEFAULTS);
    InputStream in = new ByteArrayInputStream(text);
    for (long number = 0; number << blockBits < text.length; number++) {
      Block block = history.recentBlock(number);
      block.read(in, number << blockBits);
      finder.find(block);
      history.store(block);
    }
    return new Matcher(history);
  }

  @Property(seed = "2", tries = 40)
  void matchesAreThoseOfThePlainText(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4000) int length,
      @ForAll @IntRange(min = 6, max = 14) int blockBits)
      throws IOException {
    byte[] text = Versions.drifting(length, 40, 1 + length / 2000, 4, seed);
    Matcher matcher = store(text, blockBits, 8 << 20);
    Random random = new Random(seed);
    for (int trial = 0; trial < 300 && text.length > 1; trial++) {
      int at = 1 + random.nextInt(text.length - 1);
      // Distances near a multiple of a version's length give long matches.
      int distance = Math.max(1, Math.min(at, length * random.nextInt(4) + random.nextInt(5) - 2));
      int right = at;
      while (right < text.length && text[right] == text[right - distance]) {
        right++;
      }
      int left = at;
      while (left > distance && text[left - 1] == text[left - 1 - distance]) {
        left--;
      }
      assertThat(matcher.extendRight(at, distance, text.length)).isEqualTo(right);
      assertThat(matcher.extendLeft(at, distance, 0)).isEqualTo(left);
    }
  }

  @Test
  void aByteIsRightOrForgottenButNeverWrong() throws IOException {
    byte[] text = Versions.drifting(600_000, 10, 2000, 256, 3);
    Matcher matcher = store(text, 13, 5 << 18);
    int forgotten = 0;
    int wrong = 0;
    for (int position = 0; position < text.length; position++) {
      int value = matcher.byteAt(position);
      forgotten += value < 0 ? 1 : 0;
      wrong += value >= 0 && value != (text[position] & 0xff) ? 1 : 0;
    }
    assertThat(wrong).isZero();
    assertThat(forgotten).isBetween(1, text.length - 600_000);
  }
}
