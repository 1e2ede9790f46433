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

class TuningTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withMemory(6 << 20);

  /** Returns the phrases, after checking that they decode to the text. */
  private static List<Recorder.Phrase> parse(byte[] text, ParseOptions options) throws IOException {
    return Recorder.parse(Parsers.relzAdaptive(), text, options).phrases;
  }

  @Test
  void theParserDeclaresItsOptions() {
    assertThat(Parsers.relzAdaptive().algorithmInfo().options().stream().map(AlgorithmOption::name))
        .containsExactly("mismatch-trie", "recent-distances", "gram-ladder", "gram-table-percent");
  }

  @ParameterizedTest
  @CsvSource({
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
