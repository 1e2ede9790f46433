package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BidirectionalCommandsTest extends ProcessTestBase {
  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  @Test
  void aLexParseGoesThroughPipes() throws Exception {
    String script =
        """
        cat text | relz parse - -a lex-parse -o - | tee p | relz decode - --bidirectional -o - | cmp - text
        cat text | relz verify - p --bidirectional --memory 256MiB
        """;
    assertThat(shell(script).out()).startsWith("ok n=603 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u64", "u40", "vbyte", "text", "checked"})
  void everyFormatHoldsALexParseAndNeedsTheFlag(String format) {
    prepare("parse @text -a lex-parse -o @p --format " + format);
    String phrases = " @p --format " + format;
    for (String command :
        new String[] {"verify @text", "decode -o @back", "decode --offset 9", "stats"}) {
      run(command + phrases).assertFails(1, "add --bidirectional");
      run(command + phrases + " --bidirectional").out();
    }
    assertThat(file("back")).hasContent(TEXT);
    assertThat(run("decode --bidirectional --offset 5 --length 40" + phrases).out())
        .isEqualTo(TEXT.substring(5, 45));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "verify @abab @cycle --bidirectional | 1 | byte 1 depends on itself",
        "decode @cycle --bidirectional -o @back | 1 | byte 1 depends on itself",
        "decode @cycle --bidirectional --length 1 -o @back | 1 | byte 1 depends on itself",
        "stats @cycle --bidirectional | 1 | byte 1 depends on itself",
        "bits @abab @cycle | 1 | no code for a bidirectional parse",
        "stats @cycle --bidirectional --reference-file @text | 2 | has no --reference-file",
        "parse @text -a lex-parse --max-height 4 -o @back | 2 | neither --max-height",
        "parse @text -a lex-parse --reference-file @abab -o @back | 2 | nor --reference-file"
      })
  void anErrorNamesItsCauseAndLeavesNoFile(String line, int status, String cause)
      throws IOException {
    Files.writeString(file("abab"), "abab");
    Files.writeString(file("cycle"), "97 0\n3 1\n0 2\n");
    run(line).assertFails(status, cause);
    assertThat(file("back")).doesNotExist();
  }

  @Test
  void theListOfAlgorithmsShowsTheProperty() {
    assertThat(run("algorithms").out()).containsOnlyOnce("bidirectional; memory: 9n bytes");
    assertThat(run("algorithms --json").out()).containsOnlyOnce("\"bidirectional\":true");
  }
}
