package org.relz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;

class HeapsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withReferenceSize(200 << 20);
  private static final long LENGTH = 1 << 30;

  /** Fails unless the job is accepted in the JVM that it runs in. */
  static final class Driver {
    private Driver() {}

    public static void main(String[] args) throws IOException {
      new Heaps(Runtime.getRuntime().maxMemory(), OptionalLong.empty()).fit(OPTIONS, LENGTH);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:+UseG1GC",
        "-XX:+UseSerialGC",
        "-XX:+UseParallelGC",
        "-XX:+UseParallelGC -XX:NewRatio=1"
      })
  void aDriverWithTheAdvisedHeapIsAccepted(String collector)
      throws IOException, InterruptedException {
    String refusal =
        catchThrowable(() -> new Heaps(1 << 30, OptionalLong.empty()).fit(OPTIONS, LENGTH))
            .toString();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(collector.split(" ")));
    command.add(refusal.replaceFirst(".* needs --driver-memory (\\d+m);.*", "-Xmx$1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Driver.class.getName()));
    Process driver = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(driver.getInputStream().readAllBytes(), UTF_8);
    assertThat(driver.waitFor()).as(printed).isZero();
  }

  @Test
  void oneRefusalNamesEveryHeapThatIsTooSmall() {
    assertThatThrownBy(() -> new Heaps(1 << 30, OptionalLong.of(1 << 30)).fit(OPTIONS, LENGTH))
        .hasMessageContaining("needs --driver-memory 3848m --executor-memory 3848m;");
    assertThatThrownBy(() -> new Heaps(1 << 30, OptionalLong.of(1L << 40)).fit(OPTIONS, LENGTH))
        .hasMessageContaining("needs --driver-memory 3848m;");
  }
}
