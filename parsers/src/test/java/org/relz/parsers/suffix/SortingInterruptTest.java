package org.relz.parsers.suffix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.relz.parsers.Texts;
import org.relz.parsers.run.Workers;

class SortingInterruptTest {
  /** Sorting is the longest stage that reports no progress, so it must check by itself. */
  @Test
  void sortingOnOneThreadNoticesAnInterrupt() {
    Symbols text = Symbols.of(Texts.make(10_000, 4, 0.1, 1));
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(() -> SuffixSorter.sort(text, new Workers(1)));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).hasMessageContaining("interrupted");
  }
}
