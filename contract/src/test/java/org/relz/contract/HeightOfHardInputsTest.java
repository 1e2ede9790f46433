package org.relz.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseReference;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseText;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

@Tag("harness")
class HeightOfHardInputsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults();

  /** The definition, byte by byte. */
  private static int height(Path file, int length) throws IOException {
    int[] heights = new int[length];
    try (InputStream in = Files.newInputStream(file)) {
      PhraseReader phrases = new PhraseReader(in, PhraseFormat.CHECKED);
      for (int start = 0; phrases.next(); start += (int) Math.max(1, phrases.length())) {
        int source = (int) phrases.source();
        for (int offset = 0; offset < phrases.length(); offset++) {
          heights[start + offset] = heights[source + offset % (start - source)] + 1;
        }
      }
    }
    return Arrays.stream(heights).max().orElse(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6, 255})
  void theBoundHoldsAndEveryRangeIsTheText(int bound, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("phrases");
    Random random = new Random(bound);
    for (Map.Entry<String, byte[]> input : HardInputs.all().entrySet()) {
      byte[] text = input.getValue();
      try (OutputStream out = Files.newOutputStream(file)) {
        PhraseWriter writer = new PhraseWriter(out, PhraseFormat.CHECKED);
        Parsers.relzAdaptive().parse(Text.of(text), OPTIONS.withMaxHeight(bound), writer);
        writer.finish();
      }
      int height = height(file, text.length);
      assertTrue(height <= bound, input.getKey());
      try (InputStream in = Files.newInputStream(file)) {
        PhraseReader phrases = new PhraseReader(in, PhraseFormat.CHECKED);
        assertEquals(height, Phrases.statistics(phrases, ParseReference.NONE, OPTIONS).maxHeight());
      }
      try (PhraseText opened = Phrases.open(file, PhraseFormat.CHECKED)) {
        for (int trial = 0; trial < 8; trial++) {
          int from = trial == 0 ? 0 : random.nextInt(text.length + 1);
          byte[] read = new byte[(text.length - from) >> (2 * trial)];
          opened.read(from, read, 0, read.length);
          assertArrayEquals(
              Arrays.copyOfRange(text, from, from + read.length), read, input.getKey());
        }
      }
    }
  }
}
