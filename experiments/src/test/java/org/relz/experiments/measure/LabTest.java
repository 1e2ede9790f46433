package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.tables.Row;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;
import org.relz.parsers.ReferenceStrategy;

class LabTest {
  private static final Duration LONG = Duration.ofMinutes(5);
  private static final Setting SETTING = new Setting("code", "jdk", "cpu", 2, 1);

  @TempDir Path folder;

  private DatasetFile data(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), content);
    return new DatasetFile(Dataset.ofPath(file), file, Files.size(file), Sha256.of(file));
  }

  private Lab lab(Setting setting) {
    return new Lab(folder.resolve("journal"), setting, false, LONG, LONG);
  }

  @Test
  void aJobThatFailsIsRecordedAndTheNextOneRuns() throws IOException {
    Task task = Task.parse(data("abababab"), "lz");
    try (Lab lab = lab(SETTING)) {
      assertThat(lab.count(task.withBudget(8)).status()).isEqualTo(Status.OUT_OF_MEMORY);
      // No JVM starts in a millisecond.
      assertThat(lab.time(task, Duration.ofMillis(1)).status()).isEqualTo(Status.TIMEOUT);
      assertThat(lab.count(task.parsedBy("unknown")).status()).isEqualTo(Status.FAILED);
      assertThat(lab.count(task).count("phrases")).hasValue(3);
    }
  }

  @Test
  void aTimedRoundTripHasItsSizeAndErrorBars() throws IOException {
    Task task = Task.of(Task.Kind.COMPRESS, data("ab".repeat(5000)), "brotli");
    try (Lab lab = lab(SETTING)) {
      Measurement trip = lab.time(task);
      assertThat(trip.status()).as(trip.toString()).isEqualTo(Status.OK);
      assertThat(trip.value("bytes")).isBetween(5.0, 100.0);
      for (String figure :
          List.of("seconds", "seconds_error", "restore_seconds", "restore_seconds_error")) {
        assertThat(trip.count(figure)).as(figure).isPresent();
      }
    }
  }

  @Test
  void aMeasurementIsReusedOnlyForTheSameKeyAndCode() throws IOException {
    AtomicInteger taken = new AtomicInteger();
    Lab.Procedure procedure =
        () -> Measurement.ok(Row.empty().with("number", taken.incrementAndGet()));
    assertThat(lab(SETTING).once("a", LONG, procedure).value("number")).isEqualTo(1);
    assertThat(lab(SETTING).once("a", LONG, procedure).value("number")).isEqualTo(1);
    assertThat(lab(SETTING).once("b", LONG, procedure).value("number")).isEqualTo(2);
    assertThat(
            lab(new Setting("new code", "jdk", "cpu", 2, 1))
                .once("a", LONG, procedure)
                .value("number"))
        .isEqualTo(3);
  }

  @Test
  void aTimeOutIsTriedAgainUnderAnotherLimit() throws IOException {
    Lab.Procedure passing = () -> Measurement.ok(Row.empty());
    lab(SETTING).once("a", LONG, () -> Measurement.of(Status.TIMEOUT, ""));
    assertThat(lab(SETTING).once("a", LONG, passing).status()).isEqualTo(Status.TIMEOUT);
    assertThat(lab(SETTING).once("a", LONG.multipliedBy(2), passing).status()).isEqualTo(Status.OK);
  }

  @Test
  void aFailureIsTriedAgainOnlyInTheNextRun() throws IOException {
    Lab.Procedure passing = () -> Measurement.ok(Row.empty());
    Lab lab = lab(SETTING);
    lab.once("a", LONG, () -> Measurement.of(Status.OUT_OF_MEMORY, ""));
    assertThat(lab.once("a", LONG, passing).status()).isEqualTo(Status.OUT_OF_MEMORY);
    assertThat(lab(SETTING).once("a", LONG, passing).status()).isEqualTo(Status.OK);
  }

  @Test
  void everyOptionIsAPartOfATasksIdentity() throws IOException {
    Task task = Task.parse(data("abababab"), "relz");
    List<Task> tasks =
        List.of(
            task,
            task.withEll(0),
            task.withBudget(9),
            task.withPrefix(2),
            task.parsedBy("lz"),
            task.withReference(ReferenceStrategy.PRUNE),
            Task.parse(data("babababa"), "relz"));
    assertThat(tasks.stream().map(Task::identity)).doesNotHaveDuplicates();
    assertThat(tasks.stream().map(Task::encode).map(Task::decode)).containsExactlyElementsOf(tasks);
  }

  @Test
  void theCodeVersionFollowsParsersAndNotPlots() throws IOException {
    String before = CodeVersion.of(folder.toString());
    PendingFile.write(folder.resolve("org/relz/experiments/plots/A.class"), new byte[] {1});
    assertThat(CodeVersion.of(folder.toString())).isEqualTo(before);
    PendingFile.write(folder.resolve("org/relz/parsers/A.class"), new byte[] {1});
    String first = CodeVersion.of(folder.toString());
    PendingFile.write(folder.resolve("org/relz/parsers/A.class"), new byte[] {2});
    assertThat(List.of(before, first, CodeVersion.of(folder.toString()))).doesNotHaveDuplicates();
  }
}
