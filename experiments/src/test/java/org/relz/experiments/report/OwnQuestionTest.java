package org.relz.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

class OwnQuestionTest {
  private static final String HEADER =
      "dataset,n,algorithm,option_height,limit_bytes,threads,phrases,z,seconds,status\n";

  private static Table rows(String lines) throws IOException {
    return Conditions.mark(AlgorithmColumns.join(Csv.parse(HEADER + lines, "rows")));
  }

  /** Writes each series of the first panel as its label, and then each point's label, x and y. */
  private static List<String> curves(Table rows, String x, String y, String series) {
    Figure figure = new OwnQuestion("e", x, y, series, "").figures(rows).get(0);
    return figure.panels().get(0).series().stream()
        .map(
            each ->
                each.points().stream()
                    .map(
                        point ->
                            (point.label() + " " + point.x().median() + "/" + point.y().median())
                                .strip())
                    .collect(Collectors.joining("; ", each.label() + ": ", "")))
        .toList();
  }

  private static final String SWEEPS =
      """
      d,9,a,64,,2,10,5,1,ok
      d,9,a,4,,2,30,5,3,ok
      d,9,a,16,,2,20,5,2,ok
      d,9,b,,536870912,2,12,5,4,ok
      d,9,b,,268435456,2,14,5,5,ok
      e,9,a,4,,2,,7,,timeout
      e,9,b,,268435456,2,8,7,6,ok
      """;

  @Test
  void aSweptValueIsOneLabelledCurve() throws IOException {
    assertThat(curves(rows(SWEEPS), "seconds", "phrases", ""))
        .containsExactly(
            "a, by height: 4 3.0/30.0; 16 2.0/20.0; 64 1.0/10.0",
            "b, by budget: 256 MiB 5.0/14.0; 512 MiB 4.0/12.0");
  }

  @Test
  void anAlgorithmWithoutTheOptionOnTheAxisIsALevelLine() throws IOException {
    Table rows = rows(SWEEPS);
    assertThat(curves(rows, OwnQuestion.column(" Height", rows), "phrases", ""))
        .containsExactly(
            "a: 4.0/30.0; 16.0/20.0; 64.0/10.0",
            "b, budget 512 MiB: 4.0/12.0; 64.0/12.0",
            "b, budget 256 MiB: 4.0/14.0; 64.0/14.0");
  }

  @Test
  void aSpeedUpIsAgainstTheSameJobOnTheFewestThreads() throws IOException {
    Table rows =
        rows(
            "d,9,a,4,,4,1,1,2,ok\nd,9,a,4,,1,1,1,6,ok\nd,9,a,8,,1,1,1,10,ok\nd,9,a,8,,4,1,1,5,ok\n");
    assertThat(curves(rows, "threads", "speedup", ""))
        .containsExactly("a (height=4): 1.0/1.0; 4.0/3.0", "a (height=8): 1.0/1.0; 4.0/2.0");
    assertThat(curves(rows, "option_height", "seconds", "threads"))
        .containsExactly("threads 4, a: 4.0/2.0; 8.0/5.0", "threads 1, a: 4.0/6.0; 8.0/10.0");
    assertThatThrownBy(() -> OwnQuestion.column("speedup", rows(SWEEPS)))
        .hasMessageContaining("--threads");
  }

  @Test
  void anOptionOfWordsHasAnAxisOfWords() throws IOException {
    Table rows = rows("d,9,a,low,,1,3,1,2,ok\nd,9,a,high,,1,2,1,6,ok\n");
    Figure figure = new OwnQuestion("e", "option_height", "phrases", "", "").figures(rows).get(0);
    assertThat(figure.panels().get(0).x().words()).containsExactly("low", "high");
    assertThat(curves(rows, "option_height", "phrases", "")).containsExactly("a: 0.0/3.0; 1.0/2.0");
  }

  @Test
  void aTableHasTheBestOfEachDatasetInBold() throws IOException {
    Sheet sheet = new OwnQuestion("e", "", "", "", "phrases").sheets(rows(SWEEPS)).get(0);
    assertThat(Markdown.of(sheet.table()).lines().skip(2))
        .containsExactly(
            "| a (height=64) | **10** |  |",
            "| a (height=4) | 30 | timeout |",
            "| a (height=16) | 20 |  |",
            "| b, budget 512 MiB | 12 |  |",
            "| b, budget 256 MiB | 14 | **8** |",
            "| z | 5 | 7 |");
  }

  @Test
  void aTableForPrintHasNoColumnThatIsTheSameInEveryRow(@TempDir Path folder) throws IOException {
    Table table =
        Table.of(List.of("A", "B", "C"), Stream.of(List.of("1", "", "ok"), List.of("2", "", "ok")));
    assertThat(new Sheet("t", "Caption.", table).saveForPrint(folder))
        .content(StandardCharsets.UTF_8)
        .contains("every row are C: ok.", "\nA \\\\")
        .doesNotContain("B");
  }
}
