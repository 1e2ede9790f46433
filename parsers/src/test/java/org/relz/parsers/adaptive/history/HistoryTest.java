package org.relz.parsers.adaptive.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.adaptive.copies.AnchorList;
import org.relz.parsers.adaptive.copies.Effort;
import org.relz.parsers.adaptive.copies.LongCopyFinder;

class HistoryTest {
  private static final Path TEMP = ParseOptions.defaults().tempDirectory();

  // Has room for a reference of one MiB.
  private static final long SMALL = 5 << 18;

  private static History store(byte[] text, int blockBits, long memory) throws IOException {
    History history = new History(new History.Plan(blockBits, memory, 1, 0, false), TEMP);
    LongCopyFinder finder = new LongCopyFinder(history, 1 << 18, true, 2);
    InputStream in = new ByteArrayInputStream(text);
    for (long number = 0; number << blockBits < text.length; number++) {
      Block block = history.recentBlock(number);
      block.read(in, number << blockBits);
      finder.find(block, Effort.THOROUGH, new AnchorList());
      history.store(block);
    }
    return history;
  }

  @Property(seed = "2", tries = 40)
  void matchesAreThoseOfThePlainText(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4000) int length,
      @ForAll @IntRange(min = 6, max = 14) int blockBits)
      throws IOException {
    byte[] text = Versions.drifting(length, 40, 1 + length / 2000, 4, seed);
    Matcher matcher = Matcher.inMemory(store(text, blockBits, 8 << 20));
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

  @Property(seed = "3", tries = 8)
  void textThatMemoryHasForgottenIsReadBackExactly(
      @ForAll long seed,
      @ForAll @IntRange(min = 9, max = 18) int blockBits,
      @ForAll @IntRange(min = 0, max = 300) int edits)
      throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(Versions.drifting(3000, 100, 3, 4, seed));
    out.writeBytes(Versions.periodic(300_000, 1 + random.nextInt(600), random));
    out.writeBytes(Versions.drifting(1_300_000, 3, edits, 256, seed));
    out.writeBytes(Versions.periodic(600_000, 1 + random.nextInt(9), random));
    out.writeBytes(Versions.shuffled(out.toByteArray(), 100 + random.nextInt(9000), random));
    byte[] text = out.toByteArray();
    try (History history = store(text, blockBits, SMALL)) {
      assertThat(history.spillFile.bytesOnDisk()).isPositive();
      Matcher matcher = Matcher.unlimited(history);
      byte[] read = new byte[text.length];
      assertThat(matcher.read(0, read, 0, text.length)).isEqualTo(text.length);
      assertThat(Arrays.mismatch(read, text)).isEqualTo(-1);
      Matcher inMemory = Matcher.inMemory(history);
      for (int trial = 0; trial < 3000; trial++) {
        int position = random.nextInt(text.length);
        assertThat(matcher.byteAt(position)).isEqualTo(text[position] & 0xff);
        assertThat(inMemory.byteAt(position)).isIn(-1, text[position] & 0xff);
      }
    }
  }

  @Test
  void theDiskHoldsAVersionOnceAndThenItsEdits() throws IOException {
    byte[] text = Versions.drifting(1_500_000, 12, 100, 256, 4);
    try (History history = store(text, 16, SMALL)) {
      assertThat(history.spillFile.bytesOnDisk()).isBetween(1_500_000L, 1_800_000L);
    }
  }
}
