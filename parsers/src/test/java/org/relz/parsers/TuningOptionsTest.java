package org.relz.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lz, rlz-pref and relz declare about themselves is true. */
class TuningOptionsTest {
  private static final byte[] TEXT = Texts.make(30_000, 4, 0.3, 1);
  private static final ParseOptions DEFAULTS = ParseOptions.defaults().withThreads(1);

  /** Returns the phrases, after checking that they spell a reference and then the text. */
  private static List<Recorder.Phrase> parse(Parser parser, byte[] text, ParseOptions options)
      throws IOException {
    Recorder recorder = new Recorder();
    ParseResult result = parser.parse(Text.of(text), options, recorder);
    byte[] both = recorder.decode();
    assertThat(Arrays.copyOfRange(both, (int) result.externalReference(), both.length))
        .isEqualTo(text);
    return recorder.phrases;
  }

  private static AlgorithmOption<?> declared(Parser parser, String name) {
    return parser.algorithmInfo().options().stream()
        .filter(option -> option.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "RANDOM, segment-length, 64, 65536",
    "PRUNE, segment-length, 64, 65536",
    "PRUNE, prune-k, 8, 64",
    "PRUNE, prune-sampling, 1, 65536",
    "PRUNE, prune-exponent, 0.0, 2.0"
  })
  void eachEndOfAReferenceOptionGivesAnotherValidParse(
      ReferenceStrategy strategy, String name, String least, String most) throws IOException {
    // A dense sample, so that the k-mers of so short a text differ in frequency.
    ParseOptions options =
        DEFAULTS.withReference(strategy).withReferenceSize(5000).withOption("prune-sampling", "4");
    for (Parser parser : List.of(Parsers.rlzPref(), Parsers.relz())) {
      assertThat(declared(parser, name).type()).endsWith("from " + least + " to " + most);
      List<Recorder.Phrase> usual = parse(parser, TEXT, options);
      for (String value : List.of(least, most)) {
        ParseOptions changed = options.withOption(name, value);
        assertThat(parse(parser, TEXT, changed).equals(usual)).as(value).isFalse();
        for (int n : new int[] {0, 7, 63, 65}) {
          parse(parser, Arrays.copyOf(TEXT, n), changed);
        }
      }
    }
  }

  @Test
  void aHigherLeastGainEndsTheRecursionSooner() throws IOException {
    byte[] text = Texts.make(30_000, 2, 0.3, 1);
    assertThat(declared(Parsers.relz(), "min-level-gain").type()).endsWith("from 0.01 to 0.99");
    ParseOptions tight = DEFAULTS.withReferenceSize(8).withMemory(5000);
    int[] counts = new int[3];
    List<String> gains = List.of("0.01", "0.1", "0.99");
    for (int i = 0; i < counts.length; i++) {
      counts[i] =
          parse(Parsers.relz(), text, tight.withOption("min-level-gain", gains.get(i))).size();
    }
    assertThat(counts).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aValueOutOfRangeIsRefusedByName() {
    ParseOptions wrong = DEFAULTS.withReference(ReferenceStrategy.PRUNE).withOption("prune-k", "7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(Parsers.rlzPref(), TEXT, wrong))
        .withMessageContaining("prune-k");
  }

  @Test
  void theStreamingParsersTakeAStreamLongerThanTheBudgetWithoutCopyingIt(@TempDir Path folder)
      throws IOException {
    byte[] text = new byte[1 << 20];
    ParseOptions options = DEFAULTS.withMemory(70_000).withTempDirectory(folder.resolve("missing"));
    for (Parser parser : List.of(Parsers.rlzPref(), Parsers.relz())) {
      assertThat(parser.algorithmInfo().streaming()).isTrue();
      assertThat(parser.algorithmInfo().space()).isEqualTo(AlgorithmInfo.Space.BUDGET);
      Text stream = Text.of(new ByteArrayInputStream(text));
      ParseResult result = parser.parse(stream, options, PhraseSink.discard());
      assertThat(result.length()).isEqualTo(text.length);
      assertThat(result.levels().get(0).referenceSize()).isEqualTo(70_000 / 7);
    }
  }
}
