package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;

class RepeatsTest {
  private final List<Boolean> verified = new ArrayList<>();

  /** Measures a job whose runs take these times, and have a peak of ten bytes a second. */
  private Measurement measure(Repeats repeats, double... seconds) throws IOException {
    verified.clear();
    return repeats.measure(
        isFirst -> {
          double time = seconds[verified.size()];
          verified.add(isFirst);
          return Double.isNaN(time)
              ? Measurement.of(Status.FAILED, "")
              : Measurement.ok(
                  Row.empty().with("seconds", time).withWhole("peak_bytes", 10 * time));
        });
  }

  @Test
  void aShortJobHasTheSpreadOfItsTimesAndPeaks() throws IOException {
    Row row = measure(new Repeats(3, 1), 59, 70, 3).row();
    assertThat(verified).containsExactly(true, false, false);
    assertThat(Column.SECONDS.spread(row)).isEqualTo(new Spread(59, 3, 70));
    assertThat(Column.PEAK_BYTES.spread(row)).isEqualTo(new Spread(590, 30, 700));
    assertThat(List.of("seconds", "peak_bytes", "shots"))
        .map(row::number)
        .containsExactly(44., 700., 3.);
  }

  @Test
  void aLongJobRunsOnceUnlessMoreIsAskedFor() throws IOException {
    assertThat(measure(new Repeats(3, 1), 60).count("shots")).hasValue(1);
    assertThat(measure(Repeats.always(2), 60, 60).count("shots")).hasValue(2);
  }

  @Test
  void aRoundTripHasTheGreaterPeakOfItsDirections() {
    Row restore = Row.empty().with("seconds", 2.0).with("peak_bytes", 5).with("temp_bytes", 9);
    Measurement trip =
        Measurement.ok(Row.empty().with("seconds", 1.0).with("peak_bytes", 7).with("temp_bytes", 0))
            .withRestore(restore);
    assertThat(List.of("seconds", "restore_seconds", "peak_bytes", "temp_bytes"))
        .map(trip::value)
        .containsExactly(1., 2., 7., 9.);
  }

  @Test
  void aFailedRepeatFailsTheJob() throws IOException {
    assertThat(measure(Repeats.always(3), 1, Double.NaN).status()).isEqualTo(Status.FAILED);
  }
}
