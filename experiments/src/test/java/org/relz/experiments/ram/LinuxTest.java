package org.relz.experiments.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.Worker;
import org.relz.frontend.algorithms.Algorithms;

class LinuxTest {
  private static final String NO_SWAP = "MemTotal: 1000 kB\nMemAvailable: 900 kB\nSwapTotal: 0 kB";

  @ParameterizedTest
  @CsvSource({
    "MemAvailable, Other, 1024000, ext4, needs Linux",
    "SwapTotal: 0, SwapTotal: 8, 1024000, ext4, has swap",
    "kB, kB, 512000, ext4, container",
    "kB, kB, 1024000, tmpfs, not on a disk"
  })
  void anUnsuitableMachineIsRefused(
      String old, String changed, long usable, String fileSystem, String reason) {
    assertThatCode(() -> Linux.requireSuitable(NO_SWAP, 1024000, "ext4"))
        .doesNotThrowAnyException();
    assertThatThrownBy(
            () -> Linux.requireSuitable(NO_SWAP.replace(old, changed), usable, fileSystem))
        .hasMessageContaining(reason);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theBallastIsKilledFirstAndEndsWithItsParent() throws IOException, InterruptedException {
    // The level is above the machine's RAM, so this ballast takes nothing.
    try (Worker ballast = Ballast.leaving(Long.MAX_VALUE, 0)) {
      Process process = ballast.process();
      assertThat(Path.of("/proc/" + process.pid() + "/oom_score_adj")).content().startsWith("1000");
      // The death of the parent closes this pipe.
      process.getOutputStream().close();
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aColdParseGivesItsPhrasesAndItsReads(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "ab".repeat(1000));
    Task task =
        Task.parse(new DatasetFile(Dataset.ofPath(file), file, 2000, ""), "relz")
            .withBudget(1 << 28);
    Measurement parse =
        LocalMachine.parseCountingReads(task, Algorithms.builtIn(), Duration.ofMinutes(1));
    assertThat(parse.status()).isEqualTo(Status.UNCHECKED);
    assertThat(parse.count("phrases")).hasValue(3);
    assertThat(parse.value("seconds")).isPositive();
    // Some kernels do not count reads, and then the experiment is skipped.
    assertThat(parse.count("read_bytes").isPresent())
        .isEqualTo(Files.exists(Path.of("/proc/self/io")));
    assertThat(LocalMachine.parseCountingReads(task, Algorithms.builtIn(), Duration.ZERO).status())
        .isEqualTo(Status.TIMEOUT);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aBallastThatCannotReachItsLevelSaysSo() {
    assertThatThrownBy(() -> Ballast.leaving(0, 1024)).hasMessageContaining("more than 1.0 KiB");
  }
}
