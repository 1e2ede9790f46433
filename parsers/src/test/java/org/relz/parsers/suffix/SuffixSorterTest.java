package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.relz.parsers.Texts;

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

  @Property(seed = "1")
  void sortsTheSuffixesOfBytes(@ForAll("texts") byte[] text) {
    int[] symbols = IntStream.range(0, text.length).map(i -> text[i] & 0xff).toArray();
    assertThat(SuffixSorter.sort(Symbols.of(text))).isEqualTo(byComparison(symbols));
  }

  @Property(seed = "2", tries = 300)
  void sortsTheSuffixesOfIntegers(@ForAll("texts") byte[] text) {
    int[] symbols =
        IntStream.range(1, text.length)
            .map(i -> (text[i] & 0xff) * 300 + (text[i - 1] & 0xff))
            .toArray();
    assertThat(SuffixSorter.sort(Symbols.of(symbols, 0, symbols.length, 256 * 300)))
        .isEqualTo(byComparison(symbols));
  }

  @Test
  void sortsATextWhoseBucketsMustBeRecounted() {
    Random random = new Random(3);
    byte[] text = new byte[20_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (random.nextInt(60) + i % 2 * 60);
    }
    int[] symbols = IntStream.range(0, text.length).map(i -> text[i]).toArray();
    assertThat(SuffixSorter.sort(Symbols.of(text))).isEqualTo(byComparison(symbols));
  }
}
