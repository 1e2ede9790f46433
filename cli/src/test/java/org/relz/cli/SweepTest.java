package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Table;

/** The controls of {@code relz experiment}, and how its results add up. */
@Tag("harness")
class SweepTest extends ProcessTestBase {
  private static final String RESULTS = "/results/custom-selected/";

  private Cli run(String line) {
    return Cli.run(file(""), line);
  }

  private Table rows(String out, String experiment) throws IOException {
    return Csv.read(file(out + RESULTS + experiment + ".csv"));
  }

  @Test
  void anOptionIsSweptBesideAParserThatLacksIt() throws IOException {
    prepare(
        "experiment reference-sizes --dataset @text --algorithms relz,relz-adaptive -P recent-distances=1,2 --out @out");
    assertThat(rows("out", "reference-sizes").groupBy("option_recent-distances").keySet())
        .containsExactlyInAnyOrder("", "1", "2");
  }

  @Test
  void mergedShardsHaveTheRowsOfOneWholeRunAndCanBeDrawnForPrint() throws IOException {
    prepare("generate mutated -n 2000 --copies 10 --rate 0.01 -o @text -f");
    String sweep =
        "experiment reference-construction --dataset @text --algorithms relz -l 10%,3000 --seeds 3 --out @";
    prepare(sweep + "whole", sweep + "one --shard 1/2", sweep + "two --shard 2/2");
    Table whole = rows("whole", "reference-construction");
    assertThat(whole.rows()).hasSize(2 * 2 * (1 + 3 + 3));
    assertThat(rows("one", "reference-construction").rows()).hasSize(whole.rows().size() / 2);
    assertThat(
            whole
                .where("reference", "random")
                .where("ell", "2000")
                .where("algorithm", "relz")
                .groupBy("phrases"))
        .hasSizeGreaterThan(1);

    assertThat(run("merge @two --out @all").err()).contains("shards are missing: 1/2");
    assertThat(run("merge @one @one --out @all").err()).isEmpty();
    Table merged = rows("all", "reference-construction");
    assertThat(new Table(whole.columns(), merged.rows()).aligned()).isEqualTo(whole.aligned());

    prepare("plot --out @all --style paper --algorithms relz");
    Path paper = file("all/plots/custom-selected/paper");
    assertThat(paper.resolve("reference-construction-figure.tex"))
        .content(UTF_8)
        .contains("{reference-construction.pdf}", "\\caption{Approximation ratio", "drawn 3 times");
    assertThat(paper.resolve("reference-construction.tex"))
        .content(UTF_8)
        .contains("\\textendash", "MiB")
        .doesNotContain("first");
    run("plot --out @all --algorithms lz").assertFails(2, "unknown algorithm 'lz'");

    Files.writeString(file("text"), TEXT);
    prepare("experiment datasets --dataset @text --algorithms relz --out @other --shard 2/2");
    run("merge @other --out @all").assertFails(1, "the dataset text is other data");
    assertThat(file("all" + RESULTS + "datasets.csv")).doesNotExist();
  }

  @Test
  void rowsAddUpUnlessTheDataHasChangedOrTheRunIsFresh() throws IOException {
    Files.writeString(file("second"), "banana");
    String line =
        "experiment reference-sizes --algorithms rlz-pref,lz,xz -l 1 --seeds 2 --shard 1/1 --out @out --dataset @";
    assertThat(run(line + "text").err())
        .contains("left out xz, since it measures the parsers", "--seeds applies to nothing");
    prepare(line + "second", line + "text");
    assertThat(rows("out", "reference-sizes").rows())
        .map(row -> row.text("dataset") + " " + row.text("algorithm") + " " + row.text("ell"))
        .containsExactlyInAnyOrder(
            "text rlz-pref 1", "text lz ", "second rlz-pref 1", "second lz ");
    assertThat(file("out/plots/custom-selected/reference-sizes.svg"))
        .content(UTF_8)
        .contains(">lz<", "level line");

    Files.writeString(file("second"), "bandana");
    assertThat(run(line + "second").err())
        .contains("earlier rows of second, which come from other data");
    assertThat(rows("out", "reference-sizes").valuesIfPresent("n")).containsExactly("603", "7");
    prepare(line + "second --fresh");
    assertThat(rows("out", "reference-sizes").groupBy("dataset")).containsOnlyKeys("second");
  }

  /** With no time allowed, every job ends at once, and its row still has its setting. */
  @Test
  void figure5HasARowForEachSettingAndMeasuresANamedParserThatIsNotSmall() throws Exception {
    Files.writeString(
        file("p.yml"),
        "programs: [{name: p, kind: parser, phrases: '^(\\d+)', command: [echo, '{threads}', '{input}']}]");
    shell(
            "relz experiment parsers --dataset text --algorithms relz,lz,p --programs p.yml --timeout 0.001"
                + " -l 50% --memory 256MiB --threads 1,3 --repeats 2 --timed-size 400 --out out")
        .out();
    Table rows = rows("out", "parsers");
    assertThat(rows.where("algorithm", "relz").where("threads", "3").rows())
        .map(row -> row.text("ell") + " " + row.text("limit_bytes"))
        .containsExactly("12 268435456", "50 268435456", "200 268435456");
    assertThat(rows.where("algorithm", "lz").rows())
        .hasSize(6)
        .allMatch(row -> row.text("budget").isEmpty());
    assertThat(rows.where("algorithm", "p").rows())
        .hasSize(6)
        .allMatch(row -> row.text("phrases").equals(row.text("threads")))
        .allMatch(row -> row.text("shots").equals("2") && row.text("ell").isEmpty());
    assertThat(file("out/plots/custom-selected/parsers.tex"))
        .content(UTF_8)
        .contains("the first 400 B of text");
  }

  @Test
  void aProgramsOptionAndBudgetAreSweptAndDrawn() throws Exception {
    Files.writeString(
        file("p.yml"),
        "programs: [{name: p, kind: parser, options: {height: 9}, phrases: '^(\\d+)', command: [echo, '{height}{memory}', '{input}']}]");
    shell(
            "relz experiment tradeoff --dataset text --algorithms p --programs p.yml -P height=1,2"
                + " --memory 256MiB --timed-size 50% --repeats 2 --out out"
                + " && relz plot tradeoff --x height --y phrases --table phrases --style paper --out out")
        .out();
    assertThat(rows("out", "tradeoff").rows())
        .map(row -> row.text("n") + " " + row.text("option_height") + " " + row.text("phrases"))
        .containsExactly("301 1 1268435456", "301 2 2268435456");
    Path paper = file("out/plots/custom-selected/paper");
    assertThat(paper.resolve("tradeoff-phrases-by-height.pdf")).isNotEmptyFile();
    assertThat(paper.resolve("tradeoff-phrases.tex"))
        .content(UTF_8)
        .contains("\\textbf{1,268,435,456}");
    run("plot tradeoff --x height --y frases --out @out")
        .assertFails(2, "'frases'; choose from: dataset");
    run("plot tradeoff --x height --out @out").assertFails(2, "both --x and --y");
  }

  @Test
  void anExternalParserHasItsBitsInTable2AndAWrongOneFails() throws IOException {
    Files.writeString(file("text"), "aaaa");
    String yaml =
        "programs: [{name: p, kind: parser, format: text, stdout: true, command: [printf, 'SYMBOL 0\\n0 3%.0s', '{input}']}]";
    Files.writeString(file("p.yml"), yaml.replace("SYMBOL", "97"));
    prepare("experiment entropy --dataset @text --algorithms lz,p --programs @p.yml --out @out");
    assertThat(rows("out", "entropy").rows()).hasSize(2);
    assertThat(rows("out", "entropy").groupBy("delta_rightmost")).hasSize(1).doesNotContainKey("");
    Files.writeString(file("p.yml"), yaml.replace("SYMBOL", "98"));
    run("programs @p.yml @text").assertFails(1, "the output of p is wrong: ");
  }

  @Test
  void nothingToMeasureIsAnErrorAndTheLowerBoundNeedsNoCatalog() throws IOException {
    Files.writeString(file("d.yml"), "datasets: [{name: a, suites: [mine], source: {path: text}}]");
    run("experiment parsers --catalog @d.yml --suite mine --out @out")
        .assertFails(1, "nothing to measure: parsers measures the parsers, on the large datasets");
    assertThat(file("out")).doesNotExist();
    assertThat(
            run("experiment lower-bound --catalog @d.yml --algorithms relz --shard 1/9 --out @out")
                .out())
        .contains("lower-bound.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 0/2, not a shard",
    "--shard 3/2, not a shard",
    "--repeats 0, from 1",
    "-l 101%, at most 100%"
  })
  void aBadControlIsAUsageError(String option, String cause) {
    run("experiment parsers --dataset @text " + option).assertFails(2, cause);
  }
}
