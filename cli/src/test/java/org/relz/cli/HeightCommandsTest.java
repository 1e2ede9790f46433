package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeightCommandsTest extends ProcessTestBase {
  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  @Test
  void statsDescribesAParse() throws IOException {
    // In abaabab, the last b is a copy of a copy, and so is the a before it.
    Files.writeString(file("p"), "97 0\n98 0\n0 1\n0 2\n3 2\n");
    assertThat(run("stats @p --json").out().strip())
        .isEqualTo(
            "{\"n\":7,\"phrases\":5,\"literals\":2,\"height_max\":2,\"height_mean\":1.0,"
                + "\"lengths\":[1,2],\"distances\":[0,3]}");
    assertThat(run("stats @p").out()).startsWith("n=7 phrases=5 literals=2 height_max=2 ");
    Files.writeString(file("p"), "97 0\n5 1\n");
    run("stats @p").assertFails(1, "not before it");
  }

  @Test
  void aBoundedParseComesFromAPipeAndGivesAnyRange() throws Exception {
    prepare("generate mutated -n 2000 --copies 50 --rate 0.01 -o @versions");
    String script =
        """
        cat versions | relz parse - -a orlbwt --max-height 5 --memory 256MiB -o p >/dev/null
        cat p | relz decode - --offset 70000 --length 9000 | cmp - <(tail -c +70001 versions | head -c 9000)
        relz stats p --memory 256MiB
        """;
    assertThat(shell(script).out()).containsPattern("^n=100000 .* height_max=[2-5] ");
    assertThat(run("verify @versions @p").out()).startsWith("ok");
    run("parse @text --max-height 1").assertFails(2, "from 2 to 255");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --reference prune -l 100", " --reference-file @ref"})
  void aRangeCountsFromTheStartOfTheText(String reference) throws IOException {
    Files.writeString(file("ref"), "cadabra abra");
    String again = reference.contains("file") ? reference : "";
    prepare("parse @text --max-height 2 -o @p" + reference);
    assertThat(run("decode @p --offset 5 --length 40" + again).out())
        .isEqualTo(TEXT.substring(5, 45));
    assertThat(run("decode @p --offset 590" + again).out()).isEqualTo(TEXT.substring(590));
    assertThat(run("stats @p" + again).out()).startsWith("n=603 ");
    run("decode @p --offset 600 --length 4" + again).assertFails(1, "which has 603 bytes");
  }
}
