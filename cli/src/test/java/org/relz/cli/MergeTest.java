package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.tables.Csv;

/** {@code relz merge} gives each job one row, or says why it cannot. */
@Tag("harness")
class MergeTest extends ProcessTestBase {
  private static final String ROWS = "/results/custom-selected/reference-sizes.csv";
  private static final String RUNS = "/results/custom-selected/reference-sizes.run.csv";
  private static final String PLOTS = "all/plots/custom-selected/";
  private static final String SWEEP = "experiment reference-sizes --dataset @007 --algorithms relz";

  @TempDir static Path measured;

  @BeforeAll
  static void measure() throws IOException {
    Files.writeString(measured.resolve("007"), TEXT);
    for (String options :
        List.of(
            "-l 2%,10%,20% --shard 1/2 --out @one",
            "-l 2%,10%,20% --shard 2/2 --out @two", "-l 2%,20% --shard 1/2 --out @other")) {
      Cli.run(measured, SWEEP + " " + options).out();
    }
  }

  @BeforeEach
  void copyShards() throws IOException {
    copy("one", "one");
    copy("two", "two");
    copy("other", "other");
  }

  private void copy(String shard, String folder) throws IOException {
    Files.createDirectories(file(folder + "/results/custom-selected"));
    for (String name : List.of(ROWS, RUNS)) {
      Files.copy(measured.resolve(shard + name), file(folder + name));
    }
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    String before = Files.readString(file(name));
    assertThat(change.apply(before)).isNotEqualTo(before);
    Files.writeString(file(name), change.apply(before));
  }

  private Cli merge(String folders) {
    return Cli.run(file(""), "merge " + folders + " --out @all");
  }

  private Stream<String> mergedJobs() throws IOException {
    return Csv.read(file("all" + ROWS)).rows().stream()
        .map(row -> row.text("dataset") + " " + row.text("ell_option") + " " + row.text("status"));
  }

  @Test
  void shardsWithOtherOptionsAreRefusedUntilOneSweepIsWhole() throws Exception {
    Cli refused = shell("relz merge other two --out all");
    refused.assertFails(1, "-l 2%,20%");
    assertThat(refused.err()).contains("-l 2%,10%,20%", "same options");
    assertThat(file("all")).doesNotExist();

    assertThat(merge("@other @one @two").err()).contains("shards are missing: 2/2", "-l 2%,20%");
    assertThat(mergedJobs()).hasSize(3);
  }

  @Test
  void aFileThatIsCutAnywhereBeforeItsLastCellIsRefused() throws Exception {
    for (String name : List.of("one" + ROWS, "one" + RUNS)) {
      String whole = Files.readString(file(name));
      for (int length = 0; length <= whole.lastIndexOf(','); length += 7) {
        Files.writeString(file(name), whole.substring(0, length));
        merge("@one @two").assertFails(1, "reference-sizes");
      }
      Files.writeString(file(name), whole);
    }
    edit("one" + ROWS, all -> all.replaceFirst("[^\n]*\n$", ""));
    shell("relz merge one two --out all").assertFails(1, "has only 1 of the 2 rows of 007");
    Files.delete(file("one" + ROWS));
    Files.writeString(file("one/results/custom-selected/datasets.csv"), "dataset,n\n");
    Files.writeString(file("one/results/custom-selected/datasets.run.csv"), "dataset,n\n");
    merge("@one @two").assertFails(1, "reference-sizes.csv");
    assertThat(file("all")).doesNotExist();
  }

  @Test
  void aShardThatASpreadsheetSavedAgainIsStillTheSameJobs() throws IOException {
    copy("one", "saved");
    copy("one", "half-saved");
    edit("saved" + RUNS, all -> all.replace("\n007,", "\n7,").replace("stand_in", "Stand in"));
    for (String name : List.of("saved" + ROWS, "half-saved" + ROWS)) {
      edit(name, all -> all.replace("007,", "7,").replace("%", ".00%").replace('_', ' '));
    }
    assertThat(merge("@saved @one @half-saved @two").err()).isEmpty();
    assertThat(mergedJobs()).containsExactly("007 2% ok", "007 10% ok", "007 20% ok");
  }

  @Test
  void aChangeThatCannotBeUndoneIsRefused() throws IOException {
    edit("one" + ROWS, all -> all.replace("ell_option", "ellOption"));
    merge("@one @two").assertFails(1, "no column 'ell_option'");
    edit("one" + ROWS, all -> all.replace("ellOption", "ell_option").replace("20%", "21%"));
    merge("@one @two").assertFails(1, "line 3: '21%' in column 'ell_option'");
    edit("one" + ROWS, all -> all.replace("21%", "20%").replace("007,", "7-Jul,"));
    merge("@one @two").assertFails(1, "7-Jul");
    edit("one" + RUNS, all -> all.replace("\n007,", "\n7-Jul,"));
    merge("@one @two").assertFails(1, "the same data as 7-Jul");
  }

  @Test
  void aShardThatIsRunAgainReplacesItsTimeOut() throws IOException {
    copy("two", "late");
    edit("two" + ROWS, all -> all.replace(",relz,60,", ",relz,,").replace(",ok,", ",timeout,"));
    merge("@one @two @late").out();
    assertThat(mergedJobs()).containsExactly("007 2% ok", "007 10% ok", "007 20% ok");
  }

  @Test
  void theReportAndEveryCaptionNameAMissingShardUntilItComes() throws IOException {
    List<String> files = List.of("report.md", "reference-sizes.md", "reference-sizes.svg");
    merge("@one").out();
    for (String name : files) {
      assertThat(file(PLOTS + name)).content(UTF_8).contains("Incomplete", "2/2");
    }
    assertThat(file(PLOTS + "report.md"))
        .content(UTF_8)
        .containsSubsequence("shards are missing: 2/2", "## The paper's claims");
    merge("@two").out();
    for (String name : files) {
      assertThat(file(PLOTS + name)).content(UTF_8).doesNotContain("Incomplete");
    }
  }
}
