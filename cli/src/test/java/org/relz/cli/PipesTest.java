package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The script {@code .ci/pipes} tries every command on every kind of pipe; these are the quick
 * cases.
 */
@EnabledOnOs(OS.LINUX)
class PipesTest extends ProcessTestBase {
  @BeforeEach
  void writeInputs() {
    prepare("compress @text -o @packed", "parse @text -o @phrases --format text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat packed | relz decompress - -o -",
        "mkfifo in out; cat packed >in & relz decompress in -o out & cat out; wait $!",
        "cat phrases | relz decode /dev/stdin --format text -o /dev/fd/1 | cat",
        "relz decode <(cat phrases) --format text -o -"
      })
  void aPipeGivesTheText(String script) throws Exception {
    assertThat(shell(script).out()).isEqualTo(TEXT);
  }

  @Test
  void theSecondJvmOfABudgetReachesThePipesOfTheFirst() throws Exception {
    Cli run =
        shell(
            """
            java -jar "$JAR" decompress /dev/fd/3 --memory 256MiB --output=/dev/fd/4 \\
              3< <(cat packed) 4>&1 >/dev/null | cat
            """);
    assertThat(run.out()).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "relz decompress big.relz -o - | head -c 1",
        "mkfifo out; head -c 1 out & relz generate fibonacci -n 1MB -o out"
      })
  void aClosedPipeEndsACommandAsItEndsGzip(String script) throws Exception {
    prepare("generate fibonacci -n 300000 -o @big", "compress @big -o @big.relz --method paper");
    assertThat(shell(script)).isEqualTo(new Cli(141, "a", ""));
  }
}
