package org.relz.experiments.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Drawing;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;

class ReportTest {
  @TempDir Path folder;

  private Path result(String name) throws IOException {
    return Files.createDirectories(folder.resolve("results/test")).resolve(name);
  }

  /**
   * Painting is slow and tested elsewhere, so each figure is computed and saved as an empty file.
   */
  private String report() throws IOException {
    Workspace workspace = new Workspace(folder, "test");
    Files.createDirectories(workspace.plots());
    for (Experiment experiment : workspace.measured(Experiments.all())) {
      for (Figure figure : experiment.figures(workspace.read(experiment))) {
        Files.writeString(workspace.plots().resolve(figure.name() + ".svg"), "");
      }
    }
    return Files.readString(Report.write(workspace, Experiments.all()).get(0));
  }

  @Test
  void theCsvFilesOfTheFirstReleaseStillGiveAReport() throws IOException {
    for (String name :
        List.of(
            "datasets",
            "entropy",
            "reference-sizes",
            "reference-construction",
            "parsers",
            "parsers.run",
            "compression",
            "genomes",
            "lower-bound",
            "rightmost",
            "tradeoff")) {
      try (InputStream in = getClass().getResourceAsStream("first-release/" + name + ".csv")) {
        Files.copy(requireNonNull(in), result(name + ".csv"));
      }
    }
    assertThat(report())
        .containsSubsequence("## The paper's claims", "## Table 1", "## Figure 3", "## Figure 5")
        .contains("from ℓ = n/10 up | 1 and 7.2 | not tested", "grows with log n | 5 | held")
        .contains("| 2.186 | synthetic-viruses, n = 100 MiB, ℓ = 10.0 MiB (reference-sizes) |")
        .contains("Not recorded as real or generated: synthetic-viruses")
        .contains("the first 64.0 MiB of synthetic-genomes, which has 512 MiB");
  }

  @Test
  void theCsvFilesOfTheSecondReleaseStillGiveAReport() throws IOException {
    for (String name : List.of("parsers", "parsers.run", "compression", "tradeoff")) {
      try (InputStream in = getClass().getResourceAsStream("second-release/" + name + ".csv")) {
        Files.copy(requireNonNull(in), result(name + ".csv"));
      }
    }
    assertThat(report())
        .contains("| suffixes | 427 | lz-end |", "timed out after 120 s", "have no recorded spread")
        .doesNotContain("±");
  }

  @Test
  void anAlgorithmHasOneLookInAllFiguresOfASuite() throws IOException {
    String columns = "dataset,n,algorithm,ell,tenths,bits,ratio,line_style\n";
    Files.writeString(
        result("reference-sizes.csv"), columns + "d,9,a,1,1,4,1,10\nd,9,b,1,1,4,1,11\n");
    Files.writeString(result("lower-bound.csv"), columns + "d,9,b,1,1,4,1,10\nd,9,a,1,1,4,NaN,\n");
    Workspace workspace = new Workspace(folder, "test");
    Drawing drawing = Drawing.ofAll(workspace, Experiments.all());
    for (Experiment experiment : workspace.measured(Experiments.all())) {
      assertThat(drawing.figures(experiment).get(0).panels().get(0).series())
          .map(series -> series.label() + series.look())
          .containsExactlyInAnyOrder("a10", "b11");
    }
  }

  @Test
  void theRangeCoversGeneratedDataThatTheVerdictLeavesOut() throws IOException {
    Files.writeString(
        result("reference-sizes.csv"),
        """
        dataset,n,algorithm,ell,tenths,phrases,z,ratio,status,seconds,origin
        yeast,100,relz,10,1,13,10,1.3,ok,,real
        yeast,100,relz,20,2,11,10,1.1,ok,,real
        mutants,100,relz,10,1,22,10,2.2,ok,,generated
        """);
    Files.writeString(
        result("datasets.csv"),
        """
        dataset,collection,sigma,n,z,n_over_z,status,detail,origin,r,delta,omitted,credit
        yeast,,4,100,10,10,ok,,real,17,5.5,,Yue and others.
        """);
    assertThat(report())
        .contains("from ℓ = n/10 up | 1 and 7.2 | held")
        .contains("| relz | 3 | 1.100 | 2.200 | mutants, n = 100 B", "| 1.300 | yeast, n = 100 B")
        .contains("Real data: yeast. Generated data: mutants.", "Credit for yeast: Yue and others.")
        .contains("| 17 | 5.5 |")
        .doesNotContain("Read only in part");
  }
}
