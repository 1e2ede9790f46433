package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Phrase files as people type them. No command here is given {@code --format}. */
class TextPhrasesTest extends ProcessTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "97 0\n98 0\n0 4\n",
        "length,source\n0,97\n0,98\n4,0\n",
        "# source length\n97, 0 # a\n98,0\n\n0,4",
        "\"Source\";\"Length\"\r\n97;0;\r\n;;\r\n98;0;\r\n0;4;\r\n"
      })
  void theFormatIsRecognised(String phrases) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      Files.writeString(file("phrases"), phrases, charset);
      assertThat(Cli.run(file(""), "decode @phrases -o -").out()).isEqualTo("ababab");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#VALUE!,0", "a 0", ",97,0", "97,,0", "97,0,1"})
  void aLineThatCouldMeanSomethingElseIsRefused(String phrases) throws IOException {
    Files.writeString(file("phrases"), phrases);
    Cli.run(file(""), "decode @phrases -o -").assertFails(1, "line 1 is not two whole numbers");
  }

  @Test
  void verifyReadsTextFromAPipe() throws Exception {
    assertThat(shell("relz parse text --format text -o - | relz verify text -").out())
        .startsWith("ok n=603");
  }
}
