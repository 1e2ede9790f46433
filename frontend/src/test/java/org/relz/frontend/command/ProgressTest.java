package org.relz.frontend.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void offATerminalAnOccasionalLineGivesTheRateAndTheTimeLeft() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams console =
        new StandardStreams(
            OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), false);
    AtomicLong clock = new AtomicLong();
    try (Progress progress = new Progress(console, clock::get)) {
      progress.stage("RLZ", 100_000_000);
      for (int second = 1; second <= 15; second++) {
        clock.set(TimeUnit.SECONDS.toNanos(second));
        progress.progress(second * 2_000_000L);
      }
    }
    assertThat(err.toString(UTF_8).lines())
        .containsExactly("relz: RLZ: 20.0M done, 2.0M/s, 20%, 40 s left");
  }

  @Test
  void thereIsNoEstimateUntilAHundredthIsDone() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams console =
        new StandardStreams(
            OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), false);
    AtomicLong clock = new AtomicLong();
    try (Progress progress = new Progress(console, clock::get)) {
      progress.stage("RLZ", 100_000_000);
      clock.set(TimeUnit.SECONDS.toNanos(10));
      progress.progress(300);
    }
    assertThat(err.toString(UTF_8).lines()).containsExactly("relz: RLZ: 0.0M done, 0.0M/s, 0%");
  }
}
