package org.relz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.BlockStatus;
import org.apache.spark.storage.BroadcastBlockId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.run.MemoryRate;

class HeapsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().withReferenceSize(200 << 20);
  private static final long LENGTH = 1 << 30;

  /** Fails unless the job is accepted in the JVM that it runs in. */
  static final class Driver {
    private Driver() {}

    public static void main(String[] args) throws IOException {
      new Heaps(Runtime.getRuntime().maxMemory(), OptionalLong.empty(), 1).fit(OPTIONS, LENGTH);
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
        catchThrowable(() -> new Heaps(1 << 30, OptionalLong.empty(), 1).fit(OPTIONS, LENGTH))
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
    assertThatThrownBy(() -> new Heaps(1 << 30, OptionalLong.of(1 << 30), 1).fit(OPTIONS, LENGTH))
        .hasMessageContaining("needs --driver-memory 3848m --executor-memory 3848m;");
    assertThatThrownBy(() -> new Heaps(1 << 30, OptionalLong.of(1L << 40), 1).fit(OPTIONS, LENGTH))
        .hasMessageContaining("needs --driver-memory 3848m;");
  }

  @Test
  void aRefusalAdvisesToLowerOnlyWhatIsTooLarge() {
    Heaps heaps = new Heaps(1 << 30, OptionalLong.empty(), 1);
    assertThatThrownBy(() -> heaps.fit(OPTIONS, LENGTH)).hasMessageEndingWith("a smaller -l");
    assertThatThrownBy(() -> heaps.fit(OPTIONS.withMemory(1L << 32), LENGTH))
        .hasMessageEndingWith("a smaller -l and --memory");
    assertThatThrownBy(() -> heaps.fit(OPTIONS.withReferenceSize(9).withMemory(1L << 32), LENGTH))
        .hasMessageEndingWith("a smaller --memory");
  }

  /** Random bytes stand for the index, since Spark cannot compress its copy of them. */
  @ParameterizedTest
  @ValueSource(strings = {"", "0.1"})
  void theLargestIndexThatIsAcceptedStaysInMemory(String fraction) throws IOException {
    Map<String, String> settings = fraction.isEmpty() ? Map.of() : Map.of(Heaps.FRACTION, fraction);
    try (JavaSparkContext spark = Submission.start("local", settings)) {
      long ell = Heaps.of(spark).fit(ParseOptions.defaults(), LENGTH).referenceSize().orElseThrow();
      byte[] index = new byte[(int) MemoryRate.SUFFIX_ARRAY.bytesFor(ell)];
      new SplittableRandom(1).nextBytes(index);
      BlockManager blocks = spark.env().blockManager();
      BlockStatus status =
          new Executors(spark)
              .sharing(index, sent -> blocks.getStatus(new BroadcastBlockId(sent.id(), "")).get());
      assertThat(status.diskSize()).isZero();
      assertThat(status.memSize()).isGreaterThan(index.length);
    }
  }
}
