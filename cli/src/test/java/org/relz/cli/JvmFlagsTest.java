package org.relz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
@Tag("harness")
class JvmFlagsTest extends ProcessTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RELZ_JAVA_OPTS='-XX:+UseG1GC -Xlog:gc' | Using G1",
        "JAVA_TOOL_OPTIONS='-XX:+UseParallelGC -Xlog:gc' | Using Parallel",
        "RELZ_JAVA_OPTS='-Xmx12m -XX:+PrintCommandLineFlags' | -XX:MaxHeapSize=12582912"
      })
  void theUsersFlagsWinInTheLauncher(String variable, String effect) throws Exception {
    assertThat(shell(variable + " relz parse text 2>&1").out()).contains(effect, "n=603");
  }

  @Test
  void theUsersFlagsWinInTheSecondJvmOfABudget() throws Exception {
    Cli run =
        shell(
            "java -XX:+UseG1GC -Xmx300m -Xlog:gc,gc+init -jar \"$JAR\" parse text --memory 256MiB");
    assertThat(run.out()).contains("n=603");
    assertThat(run.out().lines()).filteredOn(line -> line.endsWith("Using G1")).hasSize(2);
    assertThat(run.out().lines())
        .filteredOn(line -> line.endsWith("Max Capacity: 300M"))
        .hasSize(2);
    assertThat(run.err()).contains("a larger heap than --memory");
  }

  /** The log on standard output shares that stream with the worker's replies. */
  @Test
  void theUsersFlagsReachAWorkerAndAreRecordedWithItsResults() throws Exception {
    Cli run =
        shell(
            """
            export RELZ_JAVA_OPTS='-XX:+UseG1GC -Xlog:gc -Xlog:gc:file=jvm-%p.log'
            relz experiment datasets --dataset ./text >/dev/null
            grep -l 'Using G1' jvm-*.log | wc -l
            cat results/custom/*.csv
            """);
    assertThat(run.out()).startsWith("2\n").contains(",ok,", "-XX:+UseG1GC");
  }

  @Test
  void theUsersFlagsReachTheForksOfJmh() throws Exception {
    Cli run =
        shell(
            """
            export RELZ_JAVA_OPTS="-Djmh.ignoreLock=true -Xlog:gc,gc+init -Xmx100m"
            relz bench -p parser=lz -p dataset=./text -wi 0 -i 1 -jvmArgsAppend=-XX:+UseG1GC
            """);
    assertThat(run.out())
        .containsSubsequence("Using Serial", "Using G1", "Max Capacity: 100M", "Run complete");
  }

  @ParameterizedTest
  @CsvSource({"RELZ_JAVA_OPTS, -XX:MaxRamPercentage=10", "JAVA_TOOL_OPTIONS, -Xmxx"})
  void aMistypedFlagIsAnError(String variable, String flag) throws Exception {
    Cli run = shell(variable + "=" + flag + " relz parse text");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsAnyOf("Unrecognized VM option 'MaxRamPercentage", "Invalid");
  }
}
