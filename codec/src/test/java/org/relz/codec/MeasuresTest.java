package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.relz.codec.measures.Definitions.delta;
import static org.relz.codec.measures.Definitions.distinctSubstrings;
import static org.relz.codec.measures.Definitions.runs;
import static org.relz.codec.measures.Definitions.runsWithoutMarker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relz.codec.measures.PeriodicTexts;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.run.Workers;

class MeasuresTest {
  private static final ParseOptions ONE_THREAD = ParseOptions.defaults().withThreads(1);
  // With several threads, blocks are read ahead of the point where the parse is given up.
  private static final ParseOptions SMALL_BUDGET =
      ParseOptions.defaults().withThreads(3).withMemory(5 << 19);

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

  static Stream<Named<byte[]>> periodicTexts() throws IOException {
    Random random = new Random(5);
    int n = 600_000;
    byte[] dna = PeriodicTexts.noise(random, n, 4);
    for (int at = 0; at < n; at += 30_000) {
      Arrays.fill(dna, at + random.nextInt(5000), at + 30_000, (byte) 'N');
    }
    StringBuilder growing = new StringBuilder();
    for (int length = 1; growing.length() < n; length++) {
      growing.append("a".repeat(length)).append('b');
    }
    return Stream.of(
        named("zeros", new byte[n]),
        named("period 2", repeated("ab", n)),
        named("a long period without a trigger", repeated("\377".repeat(4999) + "\0", n)),
        named("a trigger in each short period", repeated(periodWithATrigger(), n)),
        named("a near-period", PeriodicTexts.withErrors(random, repeated("abc", n), 300)),
        named("DNA with runs of N", dna),
        named("runs of every length", growing.toString().getBytes(ISO_8859_1)),
        named("stretches of several periods", PeriodicTexts.stretches(random, n, 3, 4, 9000)));
  }

  @ParameterizedTest
  @MethodSource("periodicTexts")
  void aPeriodicTextOrStreamIsMeasuredInLessMemoryThanItsSuffixArray(byte[] text)
      throws IOException {
    Measures expected = Measures.of(Text.of(new ByteArrayInputStream(text)), ONE_THREAD);
    for (Text input : List.of(Text.of(text), Text.of(new ByteArrayInputStream(text)))) {
      Measures measures = Measures.of(input, SMALL_BUDGET);
      assertEquals(Map.of(), measures.omitted());
      assertEquals(text.length, measures.length());
      assertEquals(expected.sigma(), measures.sigma());
      assertEquals(expected.r(), measures.r());
      assertEquals(expected.runsWithoutMarker(), measures.runsWithoutMarker());
      assertEquals(expected.delta(), measures.delta());
    }
  }

  @Test
  void aBwtThatOutgrowsTheMemoryIsGivenUp() throws IOException {
    byte[] noise = PeriodicTexts.noise(new Random(6), 600_000, 20);
    Measures measures = Measures.of(Text.of(new ByteArrayInputStream(noise)), SMALL_BUDGET);
    assertEquals(noise.length, measures.length());
    assertEquals(Set.of("r", "delta"), measures.omitted().keySet());
  }

  private static byte[] repeated(String period, int n) {
    return period.repeat(n / period.length()).getBytes(ISO_8859_1);
  }

  /** Returns five digits whose repetition is cut into a chunk for each period. */
  private static String periodWithATrigger() throws IOException {
    try (Workers workers = new Workers(1)) {
      for (int number = 10_000; ; number++) {
        InputStream in = new ByteArrayInputStream(repeated("" + number, 100));
        Chunks.Input input = (into, from) -> from + in.readNBytes(into, from, 100);
        if (new Chunks(input, Chunks.USUAL_TRIGGER_BITS, soFar -> {}, workers).count > 10) {
          return "" + number;
        }
      }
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
