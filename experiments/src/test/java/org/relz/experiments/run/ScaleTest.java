package org.relz.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Repeats;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.Sizes;

class ScaleTest {
  private static DatasetFile ofSize(long size) {
    Path file = Path.of("text");
    return new DatasetFile(Dataset.ofPath(file), file, size, "");
  }

  @Test
  void thePaperSuiteHasThePapersSizesAndOthersTheirShare() {
    assertThat(Scale.of("paper").likeLarge(400_000_000, 1000)).isEqualTo(400_000_000);
    assertThat(Scale.of("standard").likeLarge(400_000_000, 1000)).isEqualTo(50);
    assertThat(Scale.of("quick").likeMedium(50_000_000, 1000)).isEqualTo(250);
  }

  @Test
  void theRealSuiteTimesWholeTextsUnderABudgetFarBelowThem() {
    DatasetFile data = ofSize(3_000_000_000L);
    Scale real = Scale.of("real");
    assertThat(real.prefixes(data))
        .containsExactly(781_250L, 6_250_000L, 50_000_000L, 400_000_000L, 3_000_000_000L);
    assertThat(real.prefixes(ofSize(5120))).containsExactly(10L, 80L, 640L, 5120L);

    assertThat(real.budget(data)).isEqualTo(256 * Sizes.MIB);
  }

  @Test
  void theQuickSuiteTimesAJobOnceAndAUsersSuiteThreeTimes() {
    assertThat(Scale.of("quick").repeats()).isEqualTo(Repeats.ONCE);
    assertThat(Scale.of("mine").withLimit(Duration.ZERO).repeats()).isEqualTo(Repeats.always(3));
  }

  @Test
  void theOtherSuitesTimeAPrefix() {
    DatasetFile data = ofSize(1024 * Sizes.MIB);
    Scale standard = Scale.of("standard");
    assertThat(standard.prefixes(data))
        .containsExactly(Sizes.MIB, 4 * Sizes.MIB, 16 * Sizes.MIB, 64 * Sizes.MIB);
    assertThat(standard.withTimedSize(ReferenceSize.parse("100%")).timed(data))
        .isEqualTo(data.size());
    assertThat(standard.withTimedSize(ReferenceSize.parse("25%")).timed(data))
        .isEqualTo(256 * Sizes.MIB);

    assertThat(standard.referenceTenths()).hasSize(10);
  }
}
