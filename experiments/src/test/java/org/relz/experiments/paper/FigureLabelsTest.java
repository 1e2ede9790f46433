package org.relz.experiments.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Table;

/** A figure says which memory and which count it shows, and whether the count was verified. */
@Tag("harness")
class FigureLabelsTest {
  private static final String ROWS =
      """
      dataset,collection,n,algorithm,reference,budget,ell,tenths,bits,one_in,levels,phrases,own_phrases,z,ratio,own_ratio,seconds,limit_seconds,peak_bytes,resident_bytes,status
      a,,1000,lz78,prefix,,100,1,4,,,300,150,100,3.0,1.5,1,9,1048576,419430400,ok
      a,,1000,echo,prefix,,100,1,4,,,150,,100,1.5,1.5,1,9,1048576,419430400,unchecked
      a,,1000,echo,prefix,,100,1,4,,,,,100,,,,9,,,timeout
      """;

  private static List<Figure.Point> points(Figure.Panel panel) {
    return panel.series().stream().flatMap(series -> series.points().stream()).toList();
  }

  @Test
  void everyRatioIsByTheParsersOwnCountAndTheCaptionSaysSo() throws IOException {
    Table rows = Csv.parse(ROWS, "rows").where("algorithm", "lz78");
    for (Experiment experiment :
        List.of(
            new ReferenceSizes(),
            new ReferenceConstruction(),
            new LowerBound(),
            new Scalability(),
            new Tradeoff(),
            new FullSize())) {
      assertThat(experiment.columns()).contains("own_phrases");
      for (Figure figure : experiment.figures(rows)) {
        assertThat(figure.caption()).contains("own count of lz78");
        assertThat(figure.panels())
            .filteredOn(panel -> panel.y().label().equals("phrases / z"))
            .flatMap(FigureLabelsTest::points)
            .isNotEmpty()
            .allSatisfy(point -> assertThat(point.y().median()).isCloseTo(1.5, within(1e-9)));
      }
      assertThat(experiment.sheets(rows).stream().map(Markdown::of))
          .anyMatch(sheet -> sheet.contains("| 1.50") && sheet.contains("own count of lz78"));
    }
    // The report's ranges of phrases / z take in the rows of Table 2.
    assertThat(new Entropies().columns()).contains("own_phrases");
  }

  @Test
  void theResidentPeakIsDrawnBesideTheAnonymousOneIfItWasRecorded() throws IOException {
    Table rows = Csv.parse(ROWS, "rows").where("algorithm", "lz78");
    assertThat(new Scalability().figures(rows).get(0).panels())
        .map(panel -> panel.y().label() + " " + points(panel).get(0).y().median())
        .contains("anonymous MiB 1.0", "resident MiB 400.0");
    assertThat(new Tradeoff().figures(rows).get(0).panels())
        .map(panel -> panel.x().label() + " " + points(panel).get(0).x().median())
        .contains("anonymous MiB 1.0", "resident MiB 400.0");

    Figure old =
        new Tradeoff().figures(Csv.parse(ROWS.replace("resident_bytes", "other"), "old")).get(0);
    assertThat(old.panels()).noneMatch(panel -> panel.x().label().contains("resident"));
    assertThat(old.caption()).contains("resident peak was not recorded");
  }

  @Test
  void everyTimedExperimentRecordsBothPeaks() {
    assertThat(Experiments.all())
        .filteredOn(experiment -> experiment.columns().contains("peak_bytes"))
        .isNotEmpty()
        .allMatch(experiment -> experiment.columns().contains("resident_bytes"));
  }

  @Test
  void theLegendMarksACountThatWasNotVerified() throws IOException {
    Table rows = Csv.parse(ROWS, "rows");
    for (Experiment experiment :
        List.of(new ReferenceSizes(), new Scalability(), new Tradeoff(), new Sampling())) {
      assertThat(experiment.figures(rows).get(0).panels().get(0).series())
          .map(Figure.Series::label)
          .containsExactly("lz78", "echo, unverified");
    }
    Table checked = rows.where("algorithm", "lz78");
    Table references = checked.followedBy(checked.map(row -> row.with("reference", "prune")));
    assertThat(new ReferenceConstruction().figures(references).get(0).panels().get(0).series())
        .map(Figure.Series::label)
        .containsExactly("prefix", "prune, unverified");
  }
}
