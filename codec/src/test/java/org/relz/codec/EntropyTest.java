package org.relz.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.Texts;

class EntropyTest {
  @Provide
  Arbitrary<byte[]> texts() {
    return Texts.upTo(500);
  }

  /** The mean, over the positions that have a context, of -log P(symbol | context). */
  private static double byDefinition(byte[] bytes, int k) {
    String text = new String(bytes, ISO_8859_1);
    Map<String, StringBuilder> followers = new HashMap<>();
    for (int i = k; i < text.length(); i++) {
      followers
          .computeIfAbsent(text.substring(i - k, i), context -> new StringBuilder())
          .append(text.charAt(i));
    }
    double bits = 0;
    for (StringBuilder symbols : followers.values()) {
      for (long count :
          symbols
              .chars()
              .boxed()
              .collect(Collectors.groupingBy(c -> c, Collectors.counting()))
              .values()) {
        bits += count * Math.log((double) symbols.length() / count) / Math.log(2);
      }
    }
    return text.isEmpty() ? 0 : bits / text.length();
  }

  private static void check(byte[] text, int order, ParseOptions options) throws IOException {
    Entropy entropy = Entropy.of(Text.of(new ByteArrayInputStream(text)), order, options);
    assertThat(entropy.length()).isEqualTo(text.length);
    assertThat(entropy.bitsPerSymbol()).hasSize(order + 1);
    for (int k = 0; k <= order; k++) {
      assertThat(entropy.bitsPerSymbol().get(k))
          .as("H%d", k)
          .isCloseTo(byDefinition(text, k), Offset.offset(1e-9));
    }
  }

  @Property(seed = "1", tries = 300)
  void everyOrderFollowsTheDefinition(
      @ForAll("texts") byte[] text, @ForAll @IntRange(max = 20) int order) throws IOException {
    check(text, order, ParseOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource({"1, 9", "1000000, 7", "1, 2"})
  void countsThatSpillToDiskGiveTheSameResult(long memory, int order, @TempDir Path temp)
      throws IOException {
    check(
        Texts.make(140_000, 17, 0.01, order),
        order,
        ParseOptions.defaults().withMemory(memory).withTempDirectory(temp));
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void theHighestOrderWorks() throws IOException {
    check(Texts.make(700, 2, 0.5, 1), Entropy.MAX_ORDER, ParseOptions.defaults());
  }
}
