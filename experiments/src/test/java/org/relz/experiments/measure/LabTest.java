package org.relz.experiments.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Sha256;
import org.relz.parsers.ReferenceStrategy;

@Tag("harness")
class LabTest {
  private static final Duration LONG = Duration.ofMinutes(5);
  private static final Environment ENVIRONMENT = new Environment("code", "jdk", "cpu", 2, 1);

  @TempDir Path folder;

  private DatasetFile data(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), content);
    return new DatasetFile(Dataset.ofPath(file), file, Files.size(file), Sha256.of(file));
  }

  private Lab lab(Environment environment) {
    return new Lab(
        folder.resolve("journal"),
        environment,
        Algorithms.builtIn(),
        false,
        LONG,
        Repeats.always(2));
  }

  @Test
  void aJobThatFailsIsRecordedAndTheNextOneRuns() throws IOException {
    Task task = Task.parse(data("abababab"), "lz");
    try (Lab lab = lab(ENVIRONMENT)) {
      assertThat(lab.count(task.withBudget(8)).status()).isEqualTo(Status.OUT_OF_MEMORY);
      assertThat(lab.time(task, Duration.ZERO).status()).isEqualTo(Status.TIMEOUT);
      assertThat(lab.count(task.parsedBy("unknown")).status()).isEqualTo(Status.FAILED);
      assertThat(lab.count(task).count("phrases")).hasValue(3);
      // The BWT of abababab$ is bbbb$aaaa, and the text has two substrings of each length below 8.
      Row measures = lab.count(Task.of(Task.Kind.MEASURES, data("abababab"), "")).row();
      assertThat(Stream.of("sigma", "r", "delta", "omitted").map(measures::text))
          .containsExactly("2", "3", "2.000000", "");
      Task tooLongToSort = Task.of(Task.Kind.ALPHABET, data("ab".repeat(100_000) + "c"), "");
      assertThat(lab.count(tooLongToSort).count("sigma")).hasValue(3);
    }
  }

  @Test
  void aTimedRoundTripHasItsSizeAndTheSpreadOfBothTimes() throws IOException {
    Task task = Task.of(Task.Kind.COMPRESS, data("ab".repeat(5000)), "brotli");
    try (Lab lab = lab(ENVIRONMENT)) {
      Measurement trip = lab.time(task, LONG);
      assertThat(trip.status()).as(trip.toString()).isEqualTo(Status.OK);
      assertThat(trip.value("bytes")).isBetween(5.0, 100.0);
      for (String time : List.of("seconds", "restore_seconds")) {
        assertThat(trip.value(time + "_median"))
            .isPositive()
            .isBetween(trip.value(time + "_min"), trip.value(time + "_max"));
      }
      assertThat(List.of(trip.value("shots"), trip.value("restore_shots"))).containsOnly(2.0);
    }
  }

  @Test
  void aSingleTimedRunIsCheckedAndCountedToo() throws IOException {
    DatasetFile data = data("ab".repeat(5000));
    try (Lab lab = new Lab(folder, ENVIRONMENT, Algorithms.builtIn(), false, LONG, Repeats.ONCE)) {
      Measurement parse = lab.time(Task.parse(data, "lz"), LONG);
      assertThat(parse.count("phrases")).as(parse.toString()).hasValue(3);
      assertThat(parse.count("gamma_own")).isPresent();
      assertThat(parse.count("shots")).hasValue(1);
      assertThat(parse.value("seconds_median")).isPositive();
      Measurement trip = lab.time(Task.of(Task.Kind.COMPRESS, data, "brotli"), LONG);
      assertThat(trip.value("bytes")).isBetween(5.0, 100.0);
      assertThat(trip.value("restore_seconds_median")).isPositive();
      assertThat(lab.time(Task.parse(data, "lz").withBudget(8), LONG).status())
          .isEqualTo(Status.OUT_OF_MEMORY);
    }
  }

  @Test
  void zIsFoundHoweverShortTheTimeLimit() throws IOException {
    Task task = Task.parse(data("abababab"), "lz");
    try (Lab lab =
        new Lab(folder, ENVIRONMENT, Algorithms.builtIn(), false, Duration.ZERO, Repeats.ONCE)) {
      assertThat(lab.count(task).status()).isEqualTo(Status.TIMEOUT);
      assertThat(lab.countWithoutLimit(task).count("phrases")).hasValue(3);
    }
  }

  @Test
  void aMeasurementIsReusedOnlyForTheSameKeyAndCode() throws IOException {
    AtomicInteger taken = new AtomicInteger();
    Lab.Procedure procedure =
        () -> Measurement.ok(Row.empty().with("number", taken.incrementAndGet()));
    assertThat(lab(ENVIRONMENT).once("a", LONG, procedure).value("number")).isEqualTo(1);
    assertThat(lab(ENVIRONMENT).once("a", LONG, procedure).value("number")).isEqualTo(1);
    assertThat(lab(ENVIRONMENT).once("b", LONG, procedure).value("number")).isEqualTo(2);
    assertThat(
            lab(new Environment("new code", "jdk", "cpu", 2, 1))
                .once("a", LONG, procedure)
                .value("number"))
        .isEqualTo(3);
  }

  @Test
  void aTimeOutIsTriedAgainUnderAnotherLimit() throws IOException {
    Lab.Procedure passing = () -> Measurement.ok(Row.empty());
    lab(ENVIRONMENT).once("a", LONG, () -> Measurement.of(Status.TIMEOUT, ""));
    assertThat(lab(ENVIRONMENT).once("a", LONG, passing).status()).isEqualTo(Status.TIMEOUT);
    assertThat(lab(ENVIRONMENT).once("a", LONG.multipliedBy(2), passing).status())
        .isEqualTo(Status.OK);
  }

  @Test
  void aFailureIsTriedAgainOnlyInTheNextRun() throws IOException {
    Lab.Procedure passing = () -> Measurement.ok(Row.empty());
    Lab lab = lab(ENVIRONMENT);
    lab.once("a", LONG, () -> Measurement.of(Status.OUT_OF_MEMORY, ""));
    assertThat(lab.once("a", LONG, passing).status()).isEqualTo(Status.OUT_OF_MEMORY);
    assertThat(lab(ENVIRONMENT).once("a", LONG, passing).status()).isEqualTo(Status.OK);
  }

  @Test
  void everyOptionIsAPartOfATasksIdentity() throws IOException {
    Task task = Task.parse(data("abababab"), "relz");
    List<Task> tasks =
        List.of(
            task,
            task.withEll(0),
            task.withBudget(9),
            task.with(new Task.Conditions(OptionalLong.of(1 << 28), OptionalLong.empty(), 1)),
            task.with(new Task.Conditions(OptionalLong.empty(), OptionalLong.of(3), 1)),
            task.with(new Task.Conditions(OptionalLong.empty(), OptionalLong.empty(), 2)),
            task.withPrefix(2),
            task.parsedBy("lz"),
            task.withReference(ReferenceStrategy.PRUNE),
            Task.parse(data("babababa"), "relz"));
    assertThat(tasks.stream().map(Task::identity)).doesNotHaveDuplicates();
    assertThat(
            tasks.stream().map(Worker.JSON::toJson).map(j -> Worker.JSON.fromJson(j, Task.class)))
        .containsExactlyElementsOf(tasks);
  }

  @Test
  void theCodeVersionFollowsParsersAndNotPlots() throws IOException {
    String before = CodeVersion.of(folder.toString());
    PendingFile.write(folder.resolve("org/relz/experiments/plots/A.class"), new byte[] {1});
    PendingFile.write(folder.resolve("org/relz/frontend/input/A.class"), new byte[] {1});
    assertThat(CodeVersion.of(folder.toString())).isEqualTo(before);
    for (String file :
        List.of("org/relz/frontend/jvm/jvm.options", "META-INF/services/org.relz.parsers.Parser")) {
      String without = CodeVersion.of(folder.toString());
      PendingFile.write(folder.resolve(file), new byte[] {1});
      assertThat(CodeVersion.of(folder.toString())).as(file).isNotEqualTo(without);
    }
    PendingFile.write(folder.resolve("org/relz/parsers/A.class"), new byte[] {1});
    String first = CodeVersion.of(folder.toString());
    PendingFile.write(folder.resolve("org/relz/parsers/A.class"), new byte[] {2});
    assertThat(List.of(before, first, CodeVersion.of(folder.toString()))).doesNotHaveDuplicates();
  }
}
