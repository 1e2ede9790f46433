package org.relz.experiments.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.TestRuns;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** Tests the order and the rows of the experiment on a fake machine, so that no RAM is filled. */
class LowRamTest {
  private static final long GIB = 1L << 30;

  @TempDir Path folder;
  private final List<String> events = new ArrayList<>();
  private boolean hasSwap;

  /** Here em-lz always times out, and relz-refined times out unless it has all the RAM. */
  private final class FakeMachine implements Machine {
    @Override
    public Measurement parse(Task task, OptionalLong level, Duration limit) throws IOException {
      if (hasSwap) {
        throw new NotPossibleException("the machine has swap");
      }
      events.add("parse " + task.subject() + " " + level.orElse(0) / GIB);
      boolean slow =
          task.subject().equals("em-lz")
              || (task.subject().equals("relz-refined") && level.isPresent());
      Row row = Measurement.of(slow ? Status.TIMEOUT : Status.UNCHECKED, "").row();
      return new Measurement(
          row.with("seconds", slow ? Double.NaN : 20)
              .with("read_bytes", task.length() * (slow ? 7 : 1))
              .with("available_bytes", level.orElse(20 * GIB)));
    }

    @Override
    public void close() {
      events.add("close");
    }
  }

  private final LowRam experiment = new LowRam(run -> new FakeMachine());

  private Table run(long... sizes) throws IOException {
    List<DatasetFile> data = new ArrayList<>();
    for (long size : sizes) {
      Path file = folder.resolve("text" + size);
      data.add(new DatasetFile(Dataset.ofPath(file), file, size, "hash" + size));
    }
    return TestRuns.run(experiment, Scale.of("real"), data, folder, events::add);
  }

  @Test
  void ramShrinksForTheLargestDatasetAfterANoticeAndIsGivenBack() throws IOException {
    Table rows = run(2 * GIB, 3 * GIB);
    assertThat(rows.groupBy("dataset")).containsOnlyKeys("text" + 3 * GIB);
    assertThat(events.get(0)).contains("will hold all but 1 GiB");
    assertThat(events)
        .containsSubsequence(
            "parse relz 0", "parse em-lz 0", "parse relz 2", "parse relz 1", "close")
        .contains("parse relz-adaptive 1", "parse relz-refined 1")
        .doesNotContain("parse em-lz 2", "parse lz 0", "parse lz-end 0");
    assertThat(Markdown.of(experiment.sheets(rows).get(0)))
        .contains(
            "| 7.0 |  | timed out after 120 s", "not run: it did not finish with all the RAM");
    assertThat(experiment.figures(rows).get(0).panels().get(1).series())
        .filteredOn(series -> series.label().startsWith("relz-refined"))
        .flatMap(Figure.Series::points)
        .containsExactly(
            new Figure.Point(20, 1), Figure.Point.timeOut(2, 7), Figure.Point.timeOut(1, 7));

    events.clear();
    assertThat(run(3 * GIB).rows()).hasSameSizeAs(rows.rows());
    assertThat(events).as("a second run uses the journal").noneMatch(e -> e.startsWith("parse"));
  }

  @Test
  void onlyLevelsBelowTheSizeOfTheTextAreRun() throws IOException {
    run(GIB + 1);
    assertThat(events).contains("parse relz 1").doesNotContain("parse relz 2");
  }

  @Test
  void aShortTextIsSkipped() throws IOException {
    assertThat(run(GIB).rows()).isNotEmpty().allMatch(row -> row.text("detail").contains("1 GiB"));
    assertThat(events).noneMatch(event -> event.startsWith("parse"));
    assertThatThrownBy(this::run).hasMessageContaining("nothing to measure");
  }

  @Test
  void anUnsuitableMachineGivesSkippedRowsWithTheReason() throws IOException {
    hasSwap = true;
    Table rows = run(3 * GIB);
    assertThat(rows.groupBy("status")).containsOnlyKeys("skipped");
    assertThat(rows.groupBy("detail")).containsOnlyKeys("the machine has swap");
    assertThat(experiment.figures(rows).get(0).panels()).isEmpty();
  }
}
