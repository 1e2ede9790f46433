package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the program under the limits that a node of a cluster sets. */
@EnabledOnOs(OS.LINUX)
@Tag("harness")
class ClusterNodeTest extends ProcessTestBase {
  @ParameterizedTest
  @CsvSource({"2000000, relz compress --memory 300MiB", "800000, relz compress --memory 256MiB"})
  void aJobRunsInALimitedAddressSpace(int kibibytes, String command) throws Exception {
    Cli run = shell("ulimit -v " + kibibytes + "; " + command + " -1 -c text >text.relz");
    assertThat(run.err()).isEmpty();
    assertThat(Cli.run(file(""), "decompress -c @text.relz").out()).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"relz", "MALLOC_ARENA_MAX=2 java -XX:CompressedClassSpaceSize=64m -jar \"$JAR\""})
  void aBudgetIsLoweredToFitTheAddressSpace(String program) throws Exception {
    Cli run = shell("ulimit -v 2000000; " + program + " compress -1 --memory 4GiB text");
    assertThat(run.out()).isEmpty();
    // Nothing else is printed, such as the warnings of JDK 24 and later about native libraries.
    assertThat(run.err()).isEqualTo("relz: ulimit -v has room for a budget of only 1260MiB\n");
    assertThat(Cli.run(file(""), "decompress -c @text.relz").out()).isEqualTo(TEXT);
  }

  @Test
  void tooLittleAddressSpaceIsRefused() throws Exception {
    shell("ulimit -v 500000; relz parse text").assertFails(1, "raise it to 800000");
  }

  @Test
  void aTextThatCannotBeMappedIsBlamedOnTheLimit() throws Exception {
    prepare("parse @text -o @phrases");
    shell("truncate -s 3G long; ulimit -v 2000000; relz verify long phrases")
        .assertFails(1, "raise ulimit -v");
  }

  @Test
  void aJvmThatCannotStartSaysSoOnStandardError() throws Exception {
    String script = "ulimit -v 2000000; RELZ_JAVA_OPTS=-Xmx3g relz compress -c text || true";
    Cli run = shell(script);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Could not reserve");
  }

  @Test
  void aJvmThatCrashesWritesNothingToStandardOutput() throws Exception {
    String script =
        """
        ulimit -c 0
        mkfifo pipe
        relz parse pipe &
        exec 3>pipe
        kill -ILL $!
        wait $! || echo "status $?"
        """;
    assertThat(shell(script).out()).isEqualTo("status 134\n");
  }

  @Test
  void theFastLevelsNeedNoTemporaryFolderButTheChosenOne() throws Exception {
    String script =
        """
        export RELZ_JAVA_OPTS=-Djava.io.tmpdir=missing
        TMPDIR=missing relz compress -1 --temp-dir . -c text | relz decompress
        """;
    assertThat(shell(script).out()).isEqualTo(TEXT);
  }

  @Test
  void theFastLevelsRunIfOnlyTheJvmsTemporaryFolderTakesTheLibrary() throws Exception {
    prepare("compress -1 @text");
    assertThat(shell("RELZ_JAVA_OPTS=-DZstdTempFolder=missing relz decompress -c text.relz").out())
        .isEqualTo(TEXT);
  }

  @Test
  void aHeapThatIsTooSmallForTheBudgetIsNotBlamedOnTheBudget() throws Exception {
    shell("truncate -s 9M long; RELZ_JAVA_OPTS=-Xmx20m relz parse long -a lz --memory 256MiB")
        .assertFails(1, "the JVM's heap is too small for the budget");
  }
}
