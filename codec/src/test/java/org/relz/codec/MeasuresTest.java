package org.relz.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.relz.codec.measures.Definitions.delta;
import static org.relz.codec.measures.Definitions.distinctSubstrings;
import static org.relz.codec.measures.Definitions.runs;
import static org.relz.codec.measures.Definitions.runsWithoutMarker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

class MeasuresTest {
  private static final ParseOptions ONE_THREAD = ParseOptions.defaults().withThreads(1);

  @Test
  void shortTextsMeetTheDefinitions() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      byte[] text = nearlyPeriodic(random, trial % 100, 1 + random.nextInt(trial % 7 * 9 + 1));
      assertMeetsDefinitions(text, ONE_THREAD);
    }
  }

  @Test
  void theEmptyTextHasOneRunAndNoSubstring() throws IOException {
    Measures measures = Measures.of(Text.of(new byte[0]), ONE_THREAD);
    assertEquals(0, measures.sigma());
    assertEquals(OptionalLong.of(1), measures.r());
    assertEquals(OptionalDouble.of(0), measures.delta());
  }

  @Test
  void threadsMeetTheDefinitionsOnATextLongEnoughToShare() throws IOException {
    byte[] text = new byte[270_000];
    Random random = new Random(2);
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (random.nextInt(40) * 6);
    }
    assertMeetsDefinitions(text, ParseOptions.defaults().withThreads(3));
  }

  @Test
  void aStreamIsMeasuredInExactlyTheMemoryThatItSaysItNeeds() throws IOException {
    byte[] text = nearlyPeriodic(new Random(3), 1000, 30);
    long needed = Measures.of(Text.of(text), ONE_THREAD).memoryNeeded().orElseThrow();
    Text stream = Text.of(new ByteArrayInputStream(text));
    assertEquals(
        OptionalLong.of(runs(text)), Measures.of(stream, ONE_THREAD.withMemory(needed)).r());

    text[999] = 77;
    for (Text tooLong : List.of(Text.of(text), Text.of(new ByteArrayInputStream(text)))) {
      Measures measures = Measures.of(tooLong, ONE_THREAD.withMemory(needed - 1));
      assertEquals(1000, measures.length());
      assertEquals(distinctSubstrings(text, 1), measures.sigma());
      assertTrue(measures.r().isEmpty() && measures.delta().isEmpty());
      assertEquals(Set.of("r", "delta"), measures.omitted().keySet());
    }
  }

  @Test
  void aRepetitiveTextOrStreamIsMeasuredInLessMemoryThanItsSuffixArray() throws IOException {
    byte[] version = new byte[5000];
    Random random = new Random(4);
    random.nextBytes(version);
    ByteArrayOutputStream versions = new ByteArrayOutputStream();
    for (int i = 0; i < 100; i++) {
      version[random.nextInt(version.length)]++;
      versions.write(version);
    }
    byte[] text = versions.toByteArray();
    // A stream that fits is measured by its suffix array.
    Measures expected = Measures.of(Text.of(new ByteArrayInputStream(text)), ONE_THREAD);
    for (Text input : List.of(Text.of(text), Text.of(new ByteArrayInputStream(text)))) {
      Measures measures = Measures.of(input, ONE_THREAD.withMemory(2L * text.length));
      assertEquals(text.length, measures.length());
      assertEquals(expected.sigma(), measures.sigma());
      assertEquals(expected.r().orElseThrow(), measures.r().orElseThrow());
      assertEquals(expected.delta(), measures.delta());
    }
  }

  @Test
  void aTextPast2GiBHasALengthAndAnAlphabet() throws IOException {
    long n = (1L << 31) + 5;
    InputStream zeros =
        new InputStream() {
          private long left = n;

          @Override
          public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 0;
          }

          // The caller's buffers are zero already.
          @Override
          public int read(byte[] into, int offset, int length) {
            int count = (int) Math.min(left, length);
            left -= count;
            return count == 0 ? -1 : count;
          }
        };
    Measures measures = Measures.of(Text.of(zeros), ONE_THREAD.withMemory(1000));
    assertEquals(n, measures.length());
    assertEquals(1, measures.sigma());
    assertTrue(measures.memoryNeeded().isEmpty());
    assertTrue(measures.omitted().getOrDefault("r", "").contains("limited to texts of"));
  }

  private static void assertMeetsDefinitions(byte[] text, ParseOptions options) throws IOException {
    Measures measures = Measures.of(Text.of(text), options);
    assertEquals(text.length, measures.length());
    assertEquals(distinctSubstrings(text, 1), measures.sigma());
    assertEquals(OptionalLong.of(runs(text)), measures.r());
    assertEquals(OptionalLong.of(runsWithoutMarker(text)), measures.runsWithoutMarker());
    assertEquals(OptionalDouble.of(delta(text)), measures.delta());
    assertEquals(Map.of(), measures.omitted());
  }

  private static byte[] nearlyPeriodic(Random random, int n, int period) {
    byte[] alphabet = {0, -1, 1, -128};
    int sigma = 1 + random.nextInt(alphabet.length);
    byte[] text = new byte[n];
    for (int i = 0; i < n; i++) {
      boolean fresh = i < period || random.nextInt(50) == 0;
      text[i] = fresh ? alphabet[random.nextInt(sigma)] : text[i - period];
    }
    return text;
  }
}
