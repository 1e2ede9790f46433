package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Repeats;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Sha256;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("harness")
class HarnessPluginTest {
  private static final Duration LONG = Duration.ofMinutes(5);

  private RunsPlugin plugin;
  private Path folder;

  @BeforeAll
  void compilePlugin(@TempDir Path shared) throws IOException {
    plugin = new RunsPlugin(shared);
  }

  @BeforeEach
  void writeTextAndJar(@TempDir Path temp) throws IOException {
    folder = temp;
    Files.writeString(folder.resolve("text"), "a".repeat(41));
    Files.write(plugin.calls, new byte[0]);
    plugin.writeJar(folder.resolve("runs.jar"), 1);
  }

  private Lab lab(Duration limit, int repeats) throws IOException {
    return new Lab(
        folder.resolve("journal"),
        new Environment("code", "jdk", "cpu", 2, 1),
        Algorithms.load(List.of(folder.resolve("runs.jar"))),
        false,
        limit,
        Repeats.always(repeats));
  }

  private Task task(String parser) throws IOException {
    Path file = folder.resolve("text");
    return Task.parse(
        new DatasetFile(Dataset.ofPath(file), file, Files.size(file), Sha256.of(file)), parser);
  }

  @Test
  void aSweepHasAColumnAndALineForEachValueAndPlotsWithoutTheJar() throws IOException {
    Cli.run(
            folder,
            "experiment reference-sizes --dataset @text --out @out --plugin @runs.jar"
                + " --algorithms runs -P runs.n=2,8")
        .out();
    assertThat(folder.resolve("out/results/custom/reference-sizes.csv")).doesNotExist();
    Path results = folder.resolve("out/results/custom-selected");
    Table rows = Csv.read(results.resolve("reference-sizes.csv"));
    assertThat(rows.groupBy("algorithm")).containsOnlyKeys("runs");
    assertThat(rows.groupBy("n")).containsOnlyKeys("41");
    assertThat(rows.where("option_n", "2").min("phrases")).isEqualTo(1 + 40 / 2);
    assertThat(rows.where("option_n", "8").min("phrases")).isEqualTo(1 + 40 / 8);
    assertThat(Csv.read(results.resolve("reference-sizes.run.csv")).first().text("plugins"))
        .isEqualTo("runs.jar " + Sha256.of(folder.resolve("runs.jar")));

    Path plots = folder.resolve("out/plots/custom-selected");
    Files.delete(folder.resolve("runs.jar"));
    Files.delete(plots.resolve("reference-sizes.svg"));
    Cli.run(folder, "plot --out @out").out();
    assertThat(plots.resolve("reference-sizes.svg"))
        .content(UTF_8)
        .contains("runs (n=2; mine)", "runs (n=8; mine)");
    assertThat(plots.resolve("reference-sizes.md")).content(UTF_8).contains("n=2", "n=8");
  }

  @Test
  void anUnknownOptionOrAlgorithmIsAUsageError() {
    String line = "experiment reference-sizes --dataset @text --out @out --plugin @runs.jar ";
    Cli.run(folder, line + "-P m=2").assertFails(2, "runs.n");
    Cli.run(folder, line + "--algorithms ruins").assertFails(2, "unknown algorithm 'ruins'");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aChangedJarIsMeasuredAgainAndNothingElseIs() throws IOException {
    for (int version : List.of(1, 2)) {
      plugin.writeJar(folder.resolve("runs.jar"), version);
      try (Lab lab = lab(LONG, 1)) {
        lab.count(task("lz"));
        assertThat(lab.count(task("runs")).count("phrases")).hasValue(11);
        assertThat(lab.reused()).isEqualTo(version - 1);
      }
      lab(LONG, 1).count(task("runs"));
      assertThat(plugin.calls).hasSize(version);
    }
    try (Lab lab = lab(LONG, 1)) {
      plugin.writeJar(folder.resolve("runs.jar"), 3);
      assertThat(lab.count(task("runs (n=1)")).row().text("detail")).contains("changed during");
    }
  }

  @Test
  void aFaultyParserCostsOnlyItsOwnRows() throws IOException {
    try (Lab lab = lab(Duration.ofMillis(100), 1)) {
      Task hanging = task("runs (fault=hangs)");
      assertThat(lab.count(hanging).status()).isEqualTo(Status.TIMEOUT);
      assertThat(lab.count(hanging.withEll(1)).status()).isEqualTo(Status.SKIPPED);
      assertThat(lab.countWithoutLimit(task("runs (fault=throws)")).row().text("detail"))
          .contains("on purpose");
      assertThat(lab.time(task("runs (fault=wrong)"), LONG).status()).isEqualTo(Status.WRONG);
      assertThat(lab.time(task("runs (fault=endless)"), LONG).status()).isEqualTo(Status.WRONG);
      assertThat(lab.countWithoutLimit(task("runs")).status()).isEqualTo(Status.OK);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aJobThatTimesOutKeepsItsPeakMemory() throws IOException {
    try (Lab lab = lab(LONG, 1)) {
      Measurement stopped = lab.time(task("runs (fault=hangs)"), Duration.ofMillis(100));
      assertThat(stopped.status()).isEqualTo(Status.TIMEOUT);
      assertThat(stopped.value("peak_bytes")).isPositive();
      assertThat(stopped.count("resident_bytes").orElse(0))
          .isGreaterThan(stopped.count("peak_bytes").orElseThrow());
    }
  }

  @Test
  void aTimedJobIsWarmedUpAndThenRunAsOftenAsAsked() throws IOException {
    Measurement timed = lab(LONG, 4).time(task("runs"), LONG);
    assertThat(timed.count("shots")).as(timed.toString()).hasValue(4);
    assertThat(timed.count("phrases")).hasValue(11);
    assertThat(timed.count("temp_bytes").orElse(0))
        .as("not the files of the harness")
        .isLessThan(4096);
    assertThat(Files.size(plugin.calls)).isGreaterThan(1 + 1 + 4);
  }

  @Test
  void aWrongOutputIsExplainedAndFailsTheRunOnceAllIsWritten() {
    Cli wrong =
        Cli.run(
            folder,
            "experiment reference-sizes --dataset @text --out @out --plugin @runs.jar"
                + " --algorithms runs -P fault=wrong -l 1");
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.data()).containsPattern("wrong: \\w+");
    assertThat(wrong.err()).containsPattern("that of runs \\(fault=wrong\\) on text: \\w+");
    assertThat(folder.resolve("out/plots/custom-selected/report.html")).exists();
  }

  @Test
  void theRegressionCheckTracksAPluginAndKeepsTheBaselineIfItIsWrong() throws IOException {
    String line = "regression --dataset @text --baseline @baseline.csv --plugin @runs.jar --update";
    Cli.run(folder, line, List.of()).out();
    Path baseline = folder.resolve("baseline.csv");
    assertThat(baseline).content().contains(",runs,ell=n/10,phrases,11\n");
    String before = Files.readString(baseline);

    Files.writeString(folder.resolve("text"), "!");
    Cli wrong = Cli.run(folder, line, List.of());
    assertThat(wrong.status()).isEqualTo(1);
    assertThat(wrong.err()).contains("runs (ell=n/10) on text: wrong");
    assertThat(wrong.data()).contains("text, hybrid");
    assertThat(baseline).hasContent(before);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theBenchmarkTimesAPluginInAForkAndNamesAVariantThatIsWrong() throws Exception {
    Cli bench =
        new Shell(folder)
            .run(
                "RELZ_JAVA_OPTS=-Djmh.ignoreLock=true relz bench --plugin runs.jar -p parser=runs"
                    + " -P fault=none,wrong -p dataset=./text -wi 0 -i 1");
    assertThat(bench.data()).containsPattern("runs \\(fault=none\\) .* s/op");
    assertThat(bench.err()).contains("not timed: runs (fault=wrong) on text: wrong");
    assertThat(bench.status()).isEqualTo(1);
  }
}
