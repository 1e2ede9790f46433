package org.relz.experiments.plots;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.tables.Table;

class PlotsTest {
  private static final String DASHED = "stroke-dasharray:5,4";

  @TempDir Path folder;

  private Path svg(Figure.Point last) throws IOException {
    Figure.Series series = new Figure.Series("a", 0, false, List.of(new Figure.Point(1, 1), last));
    Figure.Axis axis = Figure.Axis.log("x");
    Figure.Panel panel = new Figure.Panel("", axis, axis, List.of(series));
    FigureFiles.save(new Figure("f", "", 1, List.of(panel)), folder, false);
    return folder.resolve("f.svg");
  }

  @Test
  void onlyATimeOutGetsADashedLineAndItsLegendEntry() throws IOException {
    assertThat(svg(new Figure.Point(9, 9))).content(UTF_8).doesNotContain("ran out", DASHED);
    assertThat(svg(Figure.Point.timeOut(9, 9)))
        .content(UTF_8)
        .contains("ran out of time (a lower bound)", DASHED);
  }

  @Test
  void noLineFallsToATimeOut() throws IOException {
    int rising = Files.readString(svg(Figure.Point.timeOut(9, 9))).split(DASHED, -1).length;
    int falling = Files.readString(svg(Figure.Point.timeOut(9, 0.1))).split(DASHED, -1).length;
    assertThat(falling).isLessThan(rising);
  }

  @Test
  void anAlgorithmKeepsItsRecordedLookAndNoTwoShareOne() {
    Table rows =
        Table.of(
            List.of("algorithm", "line_style"),
            Stream.of(List.of("a", ""), List.of("b", "7"), List.of("c", "7"), List.of("d", "0")));
    assertThat(Stream.of("a", "b", "c", "d").map(Curves.ofParsers(rows)::look))
        .containsExactly(1, 7, 2, 0);
  }

  @Test
  void fourteenLinesDifferInColourAndManyMoreInColourOrMarker() {
    List<LineStyle> styles =
        IntStream.range(0, 126)
            .mapToObj(look -> LineStyle.of(new Figure.Series("", look, false, List.of())))
            .toList();
    assertThat(styles).doesNotHaveDuplicates();
    assertThat(styles.stream().limit(14).map(LineStyle::colour)).doesNotHaveDuplicates();
  }

  @Test
  void anAxisFromAMebibyteToThreeGibibytesIsLabelledToItsEnd() {
    AxisScale scale =
        new AxisScale(Figure.Axis.log("MiB"), DoubleStream.of(1, 3072).summaryStatistics());
    assertThat(scale.ticks().stream().map(BigDecimal::toPlainString))
        .containsExactly("1", "3", "10", "30", "100", "300", "1000", "3000");
  }
}
