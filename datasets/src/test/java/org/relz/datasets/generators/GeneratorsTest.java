package org.relz.datasets.generators;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Optional.empty;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  private static String text(Generator generator) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    generator.writeTo(out);
    return out.toString(ISO_8859_1);
  }

  private static String word(Family family, long length) throws IOException {
    Recipe recipe =
        new Recipe(
            family, Optional.of(length), empty(), empty(), empty(), empty(), empty(), empty());
    return text(recipe.generator(Path::of));
  }

  private static String fixedPoint(String a, String b, int length) {
    String word = "a";
    while (word.length() < length) {
      word = word.chars().mapToObj(c -> c == 'a' ? a : b).collect(Collectors.joining());
    }
    return word.substring(0, length);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 13, 400_001})
  void wordsAreTheFixedPointsOfTheirMorphisms(int length) throws IOException {
    assertThat(word(Family.FIBONACCI, length)).isEqualTo(fixedPoint("ab", "a", length));
    assertThat(word(Family.THUE_MORSE, length)).isEqualTo(fixedPoint("ab", "ba", length));
  }

  @Test
  void theRunRichWordStartsWithEachWordOfItsSequence() throws IOException {
    String word = "a";
    for (int length : new int[] {6, 27, 116, 493, 2090, 8855, 37512, 158905}) {
      StringBuilder next = new StringBuilder();
      for (int i = 0; i < word.length(); i++) {
        char letter = word.charAt(i);
        String block = letter == 'a' ? "abaaba" : "babbab";
        if (next.isEmpty()) {
          next.append(block);
        } else {
          boolean differ = next.charAt(next.length() - 1) != letter;
          next.setLength(next.length() - (differ ? 1 : 0));
          next.append(block.substring(1));
        }
      }
      word = next.toString();
      assertThat(word(Family.RUN_RICH, length)).isEqualTo(word);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 8})
  void theLowerBoundStringIsADictionaryAndItsShifts(int b) throws IOException {
    List<String> words =
        IntStream.range(0, 1 << b)
            .mapToObj(v -> Integer.toBinaryString(v | (1 << b)).substring(1))
            .toList();
    String s = String.join("", words);
    StringBuilder expected = new StringBuilder(String.join("2", words) + "2");
    assertThat(new LowerBoundString(b).referenceSize()).isEqualTo(expected.length());
    for (int i = 1; i <= b / 2; i++) {
      expected.append(s, i, s.length()).append(s, 0, i);
    }
    assertThat(text(new LowerBoundString(b))).isEqualTo(expected.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void example1RepeatsNoPairOfWords(int b) throws IOException {
    String text = text(new Example1(b));
    assertThat(text).hasSize((b << (2 * b)) + (1 << b));
    List<String> pairs = new ArrayList<>();
    for (int at = (int) new Example1(b).referenceSize(); at + 2 * b <= text.length(); at += b) {
      pairs.add(text.substring(at, at + 2 * b));
    }
    assertThat(pairs).doesNotHaveDuplicates();
  }

  @Test
  void fastaHoldsTheMutatedCopiesInRecords() throws IOException {
    RandomText base = new RandomText(130, "ACGT", 1);
    MutatedCopies copies = new MutatedCopies(() -> base.chunks(120), 3, 0.1, 2, false);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ByteArrayOutputStream fasta = new ByteArrayOutputStream();
    copies.writeTo(plain);
    new MutatedCopies(() -> base.chunks(120), 3, 0.1, 2, true).writeTo(fasta);
    assertThat(fasta.toString(US_ASCII)).matches("(>genome\\d\n([ACGT]{60}\n){2}[ACGT]{10}\n){3}");
    assertThat(fasta.toString(US_ASCII).replaceAll(">.*|\n", ""))
        .isEqualTo(plain.toString(US_ASCII));
  }

  @Test
  void eachCopyDiffersFromTheOneBeforeAtTheGivenRate() throws IOException {
    int size = 100_000;
    RandomText base = new RandomText(size, "ACGT", 1);
    String text = text(new MutatedCopies(() -> base.chunks(size), 3, 0.01, 2, false));
    assertThat(text(new MutatedCopies(() -> base.chunks(60), 3, 0.01, 2, false))).isEqualTo(text);
    assertThat(text).hasSize(3 * size).startsWith(text(base)).matches("[ACGT]*");
    assertThat(
            IntStream.range(size, 3 * size)
                .filter(i -> text.charAt(i) != text.charAt(i - size))
                .count())
        .isBetween(1850L, 2150L);
  }

  @Test
  void theSeedDecidesARandomText() throws IOException {
    assertThat(text(new RandomText(100, "", 1)))
        .isEqualTo(text(new RandomText(100, "", 1)))
        .isNotEqualTo(text(new RandomText(100, "", 2)));
  }
}
