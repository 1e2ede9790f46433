package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.Texts;
import org.relz.parsers.run.Workers;

class SuffixSorterTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(5000);
  }

  private static int[] byComparison(int[] text) {
    return IntStream.range(0, text.length)
        .boxed()
        .sorted((a, b) -> Arrays.compare(text, a, text.length, text, b, text.length))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] sort(Symbols text) throws IOException {
    try (Workers workers = new Workers(2)) {
      return SuffixSorter.sort(text, workers);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 256})
  void sortsATextLongEnoughForASecondThread(int alphabet) throws IOException {
    Symbols text = Symbols.of(Texts.make(600_000, alphabet, 0.02, alphabet));
    SortingInPartsTest.assertIsSuffixArray(text, sort(text));
  }

  @Property(seed = "4", tries = 300)
  void sortsATextWithFewDistinctLmsSubstrings(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<byte[]> words =
        Stream.generate(() -> Texts.make(1 + random.nextInt(14), 3, 0, random.nextLong()))
            .limit(4)
            .toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    random.ints(600, 0, words.size()).forEach(i -> out.writeBytes(words.get(i)));
    byte[] text = out.toByteArray();
    int[] symbols = IntStream.range(0, text.length).map(i -> text[i] & 0xff).toArray();
    assertThat(sort(Symbols.of(text))).isEqualTo(byComparison(symbols));
  }

  @Property(seed = "1")
  void sortsTheSuffixesOfBytes(@ForAll("texts") byte[] text) throws IOException {
    int[] symbols = IntStream.range(0, text.length).map(i -> text[i] & 0xff).toArray();
    assertThat(sort(Symbols.of(text))).isEqualTo(byComparison(symbols));
  }

  @Property(seed = "2", tries = 300)
  void sortsTheSuffixesOfIntegers(@ForAll("texts") byte[] text) throws IOException {
    int[] symbols =
        IntStream.range(1, text.length)
            .map(i -> (text[i] & 0xff) * 300 + (text[i - 1] & 0xff))
            .toArray();
    assertThat(sort(Symbols.of(symbols, 0, symbols.length, 256 * 300)))
        .isEqualTo(byComparison(symbols));
  }

  @Property(seed = "5", tries = 200)
  void sortsIntegersWhoseLmsSubstringsOutrunTheirKeys(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    // Long slopes and plateaus over a wide alphabet, each repeated with other endings.
    List<int[]> words =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(9), 0, 3)
                        .sorted()
                        .map(step -> step * 20_000)
                        .toArray())
            .limit(6)
            .toList();
    int[] symbols =
        random
            .ints(400, 0, words.size())
            .flatMap(
                i ->
                    IntStream.concat(
                        IntStream.of(words.get(i)), IntStream.of(random.nextInt(3) * 9_000)))
            .toArray();
    assertThat(sort(Symbols.of(symbols, 0, symbols.length, 50_000)))
        .isEqualTo(byComparison(symbols));
  }

  @Test
  void sortsATextWhoseBucketsMustBeRecounted() throws IOException {
    Random random = new Random(3);
    byte[] text = new byte[20_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (random.nextInt(60) + i % 2 * 60);
    }
    int[] symbols = IntStream.range(0, text.length).map(i -> text[i]).toArray();
    assertThat(sort(Symbols.of(text))).isEqualTo(byComparison(symbols));
  }
}
