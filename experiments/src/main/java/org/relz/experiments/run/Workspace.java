package org.relz.experiments.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.FigureFiles;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Table;

/** The results and plots of one suite, under an output folder. */
public record Workspace(Path root, String suite) {
  public Path csv(Experiment experiment) {
    return root.resolve("results").resolve(suite).resolve(experiment.name() + ".csv");
  }

  /** Runs an experiment and saves its CSV. */
  public Table measure(
      Experiment experiment,
      List<DatasetFile> datasets,
      List<Program> programs,
      Consumer<String> log)
      throws IOException {
    Files.createDirectories(requireNonNull(csv(experiment).getParent()));
    Run run = new Run(datasets, programs, log);
    experiment.run(run);
    Csv.write(new Table(experiment.columns(), run.rows()), csv(experiment));
    return Csv.read(csv(experiment));
  }

  /** Draws an experiment's figures from its CSV, and returns their files. */
  public List<Path> draw(Experiment experiment, boolean redraw) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Figure figure : experiment.figures(Csv.read(csv(experiment)))) {
      if (!figure.panels().isEmpty()) {
        files.addAll(FigureFiles.save(figure, root.resolve("plots").resolve(suite), redraw));
      }
    }
    return files;
  }
}
