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
class BenchTest extends ProcessTestBase {
  private static final String BENCH =
      "RELZ_JAVA_OPTS=-Djmh.ignoreLock=true relz bench -p parser=lz -p dataset=./text -wi 0 ";

  @ParameterizedTest
  @CsvSource({"-lprof, Supported profilers", "-lrf, json", "-lp, 'param \"parser\" = {lz}'"})
  void aListingOptionListsAndMeasuresNothing(String option, String listed) throws Exception {
    assertThat(shell(BENCH + "-i 1 " + option).out()).contains(listed).doesNotContain("# Fork");
  }

  @Test
  void theStepsOfTheAdaptiveParserAreTimedIfTheyAreAskedFor() throws Exception {
    assertThat(shell(BENCH + "-i 1 -r 10ms StepBenchmark").out())
        .containsPattern("StepBenchmark.steps:serial .* \\d")
        .doesNotContain("ParserBenchmark");
  }

  @Test
  void aClosedPipeEndsTheBenchmark() throws Exception {
    assertThat(shell(BENCH + "-i 1 | head -c 1")).isEqualTo(new Cli(141, "#", ""));
  }
}
