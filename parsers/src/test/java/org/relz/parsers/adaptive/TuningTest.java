package org.relz.parsers.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parsers;
import org.relz.parsers.Recorder;
import org.relz.parsers.adaptive.history.Versions;

class TuningTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(6 << 20);

  /** Returns the phrases, after checking that they decode to the text. */
  private static List<Recorder.Phrase> parse(byte[] text, ParseOptions options) throws IOException {
    return Recorder.parse(Parsers.relzAdaptive(), text, options).phrases;
  }

  @Test
  void theParserDeclaresItsOptions() {
    assertThat(Parsers.relzAdaptive().algorithmInfo().options().stream().map(AlgorithmOption::name))
        .containsExactly(
            "sampling", "mismatch-trie", "recent-distances", "gram-ladder", "gram-table-percent");
  }

  @Test
  void theFastParserIsTheAdaptiveOneWithAnotherSampling() throws IOException {
    byte[] text = Versions.drifting(10_000, 20, 60, 20, 1);
    assertThat(Recorder.parse(Parsers.relzFast(), text, OPTIONS).phrases)
        .isEqualTo(parse(text, OPTIONS.withOption("sampling", "3")));
    assertThat(
            Recorder.parse(Parsers.relzFast(), text, OPTIONS.withOption("sampling", "1")).phrases)
        .isEqualTo(parse(text, OPTIONS));
  }

  @ParameterizedTest
  @CsvSource({
    "sampling, 2, 4",
    "sampling, 8, 20",
    "mismatch-trie, false, 4",
    "recent-distances, 0, 4",
    "recent-distances, 16, 4",
    "gram-ladder, text, 4",
    "gram-ladder, dna, 20",
    "gram-table-percent, 1, 4",
    "gram-table-percent, 55, 4"
  })
  void eachEndOfAnOptionsRangeGivesAnotherValidParse(String name, String value, int alphabetSize)
      throws IOException {
    byte[] text = Versions.drifting(10_000, 60, 60, alphabetSize, 1);
    assertThat(parse(text, OPTIONS.withOption(name, value)).equals(parse(text, OPTIONS))).isFalse();
  }
}
