package org.relz.parsers;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelativeLzTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withThreads(1);

  @Test
  void rlzPrefGivesTheLengthsOfClassicRlzAndCopiesFromTheReferenceOnly() throws IOException {
    for (int seed = 0; seed < 150; seed++) {
      Pair pair = Pair.of(seed);
      List<Long> lengths = new ArrayList<>();
      ParseResult result =
          RelativeLz.parse(
              Parsers.rlzPref(),
              Text.of(pair.reference),
              Text.of(pair.text),
              OPTIONS.withReferenceSize(3).withReference(ReferenceStrategy.RANDOM),
              (source, length) -> {
                lengths.add(Math.max(1, length));
                assertThat(length == 0 || source + length <= pair.reference.length).isTrue();
              });
      assertThat(lengths).as("seed " + seed).isEqualTo(greedyRlz(pair.reference, pair.text));
      assertThat(result.phrases()).isEqualTo(lengths.size());
      assertThat(result.length()).isEqualTo(pair.text.length);
    }
  }

  @Test
  void thePhrasesOfEveryParserSpellTheTextFromArraysAndStreams() throws IOException {
    for (Parser parser : Parsers.all()) {
      for (int seed = 0; seed < 12; seed++) {
        Pair pair = Pair.of(seed);
        boolean streams = seed % 2 == 1;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        PhraseWriter writer = new PhraseWriter(file, PhraseFormat.TEXT);
        Text reference = text(pair.reference, streams);
        long count =
            RelativeLz.parse(parser, reference, text(pair.text, streams), OPTIONS, writer)
                .phrases();
        writer.flush();
        String phrases = file.toString(US_ASCII);
        assertThat(spell(pair.reference, reader(phrases))).as(parser.name()).isEqualTo(pair.text);

        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        ParseResult result =
            RelativeLz.decode(text(pair.reference, streams), reader(phrases), decoded, OPTIONS);
        assertThat(decoded.toByteArray()).isEqualTo(pair.text);
        assertThat(result.length()).isEqualTo(pair.text.length);
        assertThat(result.phrases()).isEqualTo(count);
      }
    }
  }

  @Test
  void aCopyThatStartsInTheReferenceIsCutToItsPartInTheText() throws IOException {
    List<String> phrases = new ArrayList<>();
    RelativeLz.parse(
        Parsers.lz(), text("aba"), text("babab"), OPTIONS, (s, l) -> phrases.add(s + " " + l));
    assertThat(phrases).containsExactly("1 5");
    assertThat(RelativeLz.verify(text("aba"), text("babab"), reader("1 5\n"), OPTIONS).length())
        .isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abd | 0 3;0 1; | differ from the text at byte 2",
        "abc | 0 3; | the phrases end at byte 3",
        "abc | 0 3;6 1; | phrase 2, at byte 3, copies from 6",
        "abc | 256 0; | phrase 1, at byte 0, is a literal of value 256",
        "abc | 0 9223372036854775807; | phrase 1, at byte 0, ends past"
      })
  void verifyingNamesWhatIsWrong(String reference, String phrases, String cause) {
    PhraseReader reader = reader(phrases.replace(';', '\n'));
    assertThatThrownBy(() -> RelativeLz.verify(text(reference), text("abca"), reader, OPTIONS))
        .isInstanceOf(InvalidPhrasesException.class)
        .hasMessageContaining(cause);
  }

  /** The two parts of one repetitive string. Either part may be empty. */
  private static final class Pair {
    final byte[] reference;
    final byte[] text;

    private Pair(byte[] joined, int cut) {
      reference = Arrays.copyOf(joined, cut);
      text = Arrays.copyOfRange(joined, cut, joined.length);
    }

    static Pair of(int seed) {
      byte[] joined = Texts.make(seed * 37 % 400, 1 + seed % 6 * seed % 40, 0.1, seed);
      return new Pair(joined, joined.length * (seed % 5) / 4);
    }
  }

  private static List<Long> greedyRlz(byte[] reference, byte[] text) {
    List<Long> lengths = new ArrayList<>();
    for (int at = 0, longest; at < text.length; at += longest) {
      longest = 1;
      for (int source = 0; source < reference.length; source++) {
        int length = 0;
        while (source + length < reference.length
            && at + length < text.length
            && reference[source + length] == text[at + length]) {
          length++;
        }
        longest = Math.max(longest, length);
      }
      lengths.add((long) longest);
    }
    return lengths;
  }

  private static byte[] spell(byte[] reference, PhraseReader phrases) throws IOException {
    byte[] joined = Arrays.copyOf(reference, 1000);
    int end = reference.length;
    while (phrases.next()) {
      if (phrases.length() == 0) {
        joined[end++] = (byte) phrases.source();
      }
      for (int i = 0; i < phrases.length(); i++) {
        joined[end++] = joined[(int) phrases.source() + i];
      }
    }
    return Arrays.copyOfRange(joined, reference.length, end);
  }

  private static Text text(String text) {
    return Text.of(text.getBytes(US_ASCII));
  }

  private static Text text(byte[] bytes, boolean stream) {
    return stream ? Text.of(new ByteArrayInputStream(bytes)) : Text.of(bytes);
  }

  private static PhraseReader reader(String phrases) {
    return new PhraseReader(
        new ByteArrayInputStream(phrases.getBytes(US_ASCII)), PhraseFormat.TEXT);
  }
}
