package org.relz.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.DataOrigin;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.TestRuns;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.Sha256;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

@Tag("harness")
class ExperimentRowsTest {
  /** Under this scale every timed job times out. */
  private static final Scale NO_TIME = Scale.of("real").withLimit(Duration.ZERO);

  @TempDir Path folder;

  private Table run(Experiment experiment, Scale scale, String text, String... algorithms)
      throws IOException {
    Path file = Files.writeString(folder.resolve("text"), text);
    DatasetFile data = new DatasetFile(Dataset.ofPath(file), file, text.length(), Sha256.of(file));
    return TestRuns.run(experiment, scale, List.of(data), folder, line -> {}, algorithms);
  }

  @Test
  void table1HasTheMeasuresOfBanana() throws IOException {
    Row row = run(new Statistics(), Scale.of("quick"), "banana").first();
    // The phrases are b, a, n, ana, and the BWT is annb$aa.
    assertThat(List.of("sigma", "z", "r", "delta"))
        .map(row::number)
        .containsExactly(3., 4., 5., 3.);
    assertThat(row.text("origin")).isEqualTo("real");
  }

  @Test
  void fullSizeRunsThePapersBudgetAndItsThreeReferences() throws IOException {
    Table rows = run(new FullSize(), Scale.of("real"), "banana");
    assertThat(rows.where("algorithm", "relz-fast").rows())
        .map(row -> row.text("budget") + " " + row.text("status"))
        .containsExactly("4000000000 ok");
    assertThat(rows.where(row -> !row.text("algorithm").equals("relz-fast")).rows())
        .map(row -> row.text("algorithm") + " " + row.text("budget") + " " + row.text("ratio"))
        .containsExactly(
            "relz 4000000000 1.000000",
            "relz  1.000000",
            "relz  1.000000",
            "relz  1.000000",
            "relz-adaptive 4000000000 1.000000");
    assertThat(new FullSize().sheets(rows)).hasSize(2);
  }

  @Test
  void table1SaysThatAMeasureIsLeftOutButQuotesNoErrorMessage() throws IOException {
    Table rows =
        Csv.parse(
            "dataset,collection,sigma,n,z,n_over_z,r,delta,omitted\nbig,,4,9,3,3,,,too long",
            "rows");
    assertThat(new Statistics().sheets(rows).get(0).caption())
        .contains("row of big")
        .doesNotContain("too long");
  }

  @Test
  void table2HasTheBitsOfTheChosenParsersOnly() throws IOException {
    Table rows = run(new Entropies(), Scale.of("quick"), "banana".repeat(9), "kkp3", "lz-end");
    assertThat(rows.groupBy("algorithm")).containsOnlyKeys("kkp3");
    assertThat(rows.first().number("gamma_own")).isPositive();
  }

  @Test
  void aBidirectionalParseIsVerifiedAndHasNoBits() throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "aaaa");
    Row figures =
        Probes.parse(
            Algorithms.builtIn().parser("lex-parse"), Text.of(file), ParseOptions.defaults());
    // The first three bytes are copied from the second on, and the last is a literal.
    assertThat(figures.cells()).containsEntry("phrases", "2").doesNotContainKey("delta_own");
  }

  @Test
  void figure5GivesTheBudgetOnlyToParsersThatKeepToOneAndShowsTimeOuts() throws IOException {
    Experiment figure5 = new Scalability();
    Table rows = run(figure5, NO_TIME, "ab".repeat(320), "lz", "relz-adaptive", "lz-end");
    assertThat(rows.where(row -> row.number("budget") > 0).groupBy("algorithm"))
        .containsOnlyKeys("relz-adaptive");
    assertThat(rows.where(row -> row.text("budget").isEmpty()).groupBy("algorithm"))
        .containsOnlyKeys("lz-end");
    assertThat(rows.where("algorithm", "lz-end").rows())
        .map(row -> row.text("status"))
        .containsExactly("timeout", "skipped", "skipped", "skipped");
    assertThat(Markdown.of(figure5.sheets(rows).get(0)))
        .contains("timed out after 0 s", "not run: it timed out on a shorter prefix")
        .contains("relz-adaptive (ours)");
    assertThat(figure5.figures(rows).get(0).panels().get(0).series().get(0).points())
        .map(Figure.Point::timedOut)
        .containsExactly(true, false, false, false);
    // 256 MiB of working memory and the JVM's own make the budget that users know.
    Figure.Panel memory = figure5.figures(rows).get(0).panels().get(1);
    assertThat(memory.y().limits()).map(Figure.Limit::label).containsExactly("budget 347 MiB");
    assertThat(memory.series())
        .map(Figure.Series::label)
        .containsExactly("relz-adaptive (ours)", "lz-end, no budget");
  }

  @Test
  void aTradeOffPointNamesItsEllAndShowsTheMedianWithTheLeastAndTheGreatest() throws IOException {
    Table rows =
        Csv.parse(
            """
            dataset,n,algorithm,budget,ell,ratio,own_ratio,seconds,seconds_median,seconds_min,seconds_max,shots,peak_bytes,status,phrases,z
            a,1000,relz,,100,1.5,1.5,4,3,1,8,3,9,ok,150,100
            a,1000,relz,,200,1.6,1.6,4,4,4,4,3,9,ok,160,100
            """,
            "rows");
    Figure figure = new Tradeoff().figures(rows).get(0);
    assertThat(figure.panels().get(1).series().get(0).points())
        .containsExactly(
            new Figure.Point(new Spread(3, 1, 8), Spread.of(1.5)).labelled("10%").withRing(),
            new Figure.Point(4, 1.6).labelled("20%"));
    assertThat(figure.caption()).contains("median of 3 runs");
    assertThat(Markdown.of(new Tradeoff().sheets(rows).get(0))).contains("3.00 (1.00–8.00)");
  }

  @Test
  void aCloseUpLeavesOutEveryRowOfAParserThatExceedsTwiceZ() {
    Table rows =
        Table.of(
            List.of("algorithm", "own_ratio"),
            Stream.of(
                List.of("far", "1"),
                List.of("far", "2.1"),
                List.of("near", "2"),
                List.of("near", "")));
    assertThat(Ratios.closeToZ(rows).rows())
        .map(row -> row.text("algorithm"))
        .containsExactly("near", "near");
    assertThat(Ratios.closeUp(rows)).isPresent();
    assertThat(Ratios.closeUp(rows.where("algorithm", "near")))
        .as("it would repeat its neighbour")
        .isEmpty();
  }

  @Test
  void figure6NamesACompressorThatTimedOut() throws IOException {
    Experiment figure6 = new Compression();
    Table rows = run(figure6, NO_TIME, "ab".repeat(320), "xz", "hybrid");
    assertThat(figure6.figures(rows).get(0).caption()).contains("did not finish", "xz");
    assertThat(rows.where("compressor", "xz").first().text("budget")).isEmpty();
    assertThat(rows.where("compressor", "hybrid").first().number("budget")).isPositive();
  }

  @Test
  void aGeneratedDatasetIsNotReal() {
    Dataset generated = Dataset.generated("g", "", Recipe.ofBits(Family.LOWER_BOUND, 4));
    assertThat(DataOrigin.of(generated)).isEqualTo(DataOrigin.GENERATED);
  }
}
