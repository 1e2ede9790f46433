package org.relz.parsers.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void aRoundEndsWhenEachOfItsTasksHasRunOnce(int threads) throws IOException {
    try (Workers workers = new Workers(threads)) {
      Rounds rounds = new Rounds(workers);
      Thread caller = Thread.currentThread();
      for (int round = 0; round < 300; round++) {
        AtomicInteger runs = new AtomicInteger();
        rounds.run(
            () -> assertThat(Thread.currentThread()).isSameAs(caller),
            Collections.nCopies(round % 9, runs::incrementAndGet));
        assertThat(runs).hasValue(round % 9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void theFailureOfATaskReachesTheCaller(int threads) {
    IOException failure = new IOException("the disk is full");
    Workers.Task failing =
        () -> {
          throw failure;
        };
    try (Workers workers = new Workers(threads)) {
      assertThatThrownBy(() -> new Rounds(workers).run(() -> {}, List.of(() -> {}, failing)))
          .isSameAs(failure);
    }
  }
}
