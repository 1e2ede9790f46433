package org.relz.experiments.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.tables.Table;

class PlotsTest {
  @TempDir Path folder;

  /** Returns the height, from the top, at which the SVG file has a text. */
  private static double heightOf(String text, String svg) {
    Matcher place = Pattern.compile("<text [^>]*y=\"(-?[\\d.]+)\"[^>]*>" + text + "<").matcher(svg);
    assertThat(place.find()).as(text).isTrue();
    return Double.parseDouble(place.group(1));
  }

  @Test
  void timeOutsAtOnePlaceGetALineEachAboveAllMeasuredPoints() throws IOException {
    List<Figure.Series> series =
        List.of(
            new Figure.Series(
                "a",
                0,
                0,
                List.of(new Figure.Point(1, 9).labelled("top"), Figure.Point.timeOut(9, 2))),
            new Figure.Series(
                "b", 1, 0, List.of(new Figure.Point(1, 1), Figure.Point.timeOut(9, 2.01))));
    Figure.Axis axis = Figure.Axis.log("x");
    FigureFiles.save(
        new Figure("f", "", "", List.of(List.of(new Figure.Panel("", axis, axis, series)))),
        folder,
        false);
    String svg = Files.readString(folder.resolve("f.svg"));
    double second = heightOf("timed out: &gt; 2.01", svg);
    assertThat(heightOf("timed out: &gt; 2.00", svg)).isLessThan(second - 10);
    assertThat(second).isLessThan(heightOf("top", svg));
  }

  @Test
  void timesFromOtherMachinesOrThreadsNeverShareALine() {
    Table rows =
        Conditions.mark(
            Table.of(
                List.of("algorithm", "threads", "machine"),
                Stream.of(List.of("a", "1", "X"), List.of("a", "2", "X"), List.of("a", "2", "Y"))));
    List<Figure.Series> series = Curves.ofParsers(rows).of(rows, row -> new Figure.Point(1, 1));
    assertThat(series)
        .map(Figure.Series::label)
        .containsExactly(
            "a, 1 thread, machine 1", "a, 2 threads, machine 1", "a, 2 threads, machine 2");
    assertThat(series).map(Figure.Series::look).containsOnly(0);
    assertThat(series).map(Figure.Series::dashes).doesNotHaveDuplicates();
    assertThat(Conditions.aboutMachines(rows)).isEqualTo("Machine 1 is X. Machine 2 is Y.");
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
  void fourteenLinesDifferInColourAndInMarkerAndManyMoreInColourOrMarker() {
    List<LineStyle> styles =
        IntStream.range(0, 210)
            .mapToObj(look -> LineStyle.of(new Figure.Series("", look, 0, List.of())))
            .toList();
    assertThat(styles).doesNotHaveDuplicates();
    assertThat(styles.stream().limit(14).map(LineStyle::colour)).doesNotHaveDuplicates();
    assertThat(styles.stream().limit(14).map(LineStyle::marker)).doesNotHaveDuplicates();
  }

  private static AxisScale scale(Figure.Axis axis, double least, double greatest) {
    DoubleSummaryStatistics extent = DoubleStream.of(least, greatest).summaryStatistics();
    return AxisScale.of(axis, extent, AxisScale.isLogarithmic(axis, List.of(extent)));
  }

  @Test
  void siblingsShareTheKindOfAxis() {
    List<List<Figure.Panel>> panels = new ArrayList<>();
    for (double top : List.of(1.2, 50.0)) {
      List<Figure.Point> points = List.of(new Figure.Point(1, 1), new Figure.Point(2, top));
      List<Figure.Series> series = List.of(new Figure.Series("a", 0, 0, points));
      panels.add(List.of(new Figure.Panel("", Figure.Axis.log("x"), Figure.Axis.log("y"), series)));
    }
    Figure both = new Figure("f", "", "", panels);
    assertThat(PanelPainter.scale(both, both.panels().get(0), false).logarithmic()).isTrue();
    assertThat(PanelPainter.scale(both, both.panels().get(0), true).logarithmic()).isFalse();
    Figure alone = new Figure("f", "", "", panels.subList(0, 1));
    assertThat(PanelPainter.scale(alone, both.panels().get(0), false).logarithmic()).isFalse();
  }

  @Test
  void threeDatasetsAreOneFloatAndEveryPanelHasOnePlace() {
    for (int datasets = 1; datasets <= 7; datasets++) {
      for (int each = 1; each <= 5; each++) {
        List<List<Figure.Panel>> groups = new ArrayList<>();
        for (int dataset = 0; dataset < datasets; dataset++) {
          Figure.Axis axis = Figure.Axis.linear("" + dataset);
          groups.add(
              IntStream.range(dataset % 2, Math.max(dataset % 2 + 1, each))
                  .mapToObj(i -> new Figure.Panel("" + i, axis, axis, List.of()))
                  .toList());
        }
        Figure figure = new Figure("f", "", "", groups);
        for (List<Grid> grids : List.of(Grid.forPrint(figure), List.of(Grid.forScreen(figure)))) {
          assertThat(
                  grids.stream()
                      .flatMap(grid -> grid.rows().stream())
                      .flatMap(List::stream)
                      .flatMap(Optional::stream))
              .containsExactlyInAnyOrderElementsOf(figure.panels());
          assertThat(grids.size() == 1 || datasets > 3).isTrue();
        }
      }
    }
  }

  @Test
  void aLinearTickIsNeverRoundedAndACountHasNoFraction() {

    AxisScale linear = scale(Figure.Axis.linear("ratio"), 1, 2);
    assertThat(Stream.of(1.0, 1.1, 1.15).map(tick -> linear.label(tick, 11)))
        .containsExactly("1.0", "1.1", "1.15");
    AxisScale counting = scale(Figure.Axis.counting("commits"), 1, 2);
    assertThat(Stream.of(1.0, 1.5, 2.0).map(tick -> counting.label(tick, 11)))
        .containsExactly("1", "", "2");
  }

  @Test
  void anAxisFromAMebibyteToThreeGibibytesIsLabelledToItsEnd() {
    AxisScale scale = scale(Figure.Axis.log("MiB"), 1, 3072);
    assertThat(
            Stream.of(1, 10, 100, 1000)
                .flatMap(power -> IntStream.range(1, 10).mapToObj(j -> scale.label(j * power, 11)))
                .filter(label -> !label.isEmpty()))
        .containsExactly("1", "3", "10", "30", "100", "300", "1000", "3000");
  }
}
