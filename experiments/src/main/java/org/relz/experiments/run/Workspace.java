package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.lineup.AlgorithmColumns;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.FigureFiles;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** The results and plots of one suite, under an output folder. */
public record Workspace(Path root, String suite) {
  private static final String SELECTED = "-selected";

  /** Fetches the datasets that an experiment takes. */
  public interface Data {
    List<DatasetFile> of(Experiment experiment) throws IOException;
  }

  /** Is told of each experiment as soon as its CSV file is complete. */
  public interface Listener {
    void finished(Experiment experiment) throws IOException;
  }

  /**
   * Returns the workspace for a run of only some algorithms. Its folders are beside those of the
   * suite, whose complete results such a run must not replace. The two share their journal, so
   * neither repeats a measurement of the other.
   */
  public Workspace forSelectedAlgorithms() {
    return new Workspace(root, suite + SELECTED);
  }

  public Path csv(Experiment experiment) {
    return results().resolve(experiment.name() + ".csv");
  }

  /** Returns the file that records how the experiment was run. */
  public Path provenance(Experiment experiment) {
    return results().resolve(experiment.name() + ".run.csv");
  }

  public Path plots() {
    return root.resolve("plots").resolve(suite);
  }

  /** Returns those of the experiments that have results here. */
  public List<Experiment> measured(List<Experiment> experiments) {
    return experiments.stream().filter(each -> Files.exists(csv(each))).toList();
  }

  /** Returns an experiment's rows, with options joined to names; none if it has not been run. */
  public Table read(Experiment experiment) throws IOException {
    return Files.exists(csv(experiment))
        ? AlgorithmColumns.join(Csv.read(csv(experiment)))
        : new Table(experiment.columns(), List.of());
  }

  /**
   * Runs experiments. The rows collect in {@code NAME.partial.csv}, and {@code NAME.csv} is
   * replaced only when they are complete.
   */
  public void measure(List<Experiment> experiments, Data data, Plan plan, Listener listener)
      throws IOException {
    Environment environment = Environment.current();
    try (Lab lab =
        new Lab(
            journal(),
            environment,
            plan.lineup().algorithms(),
            plan.fresh(),
            plan.scale().limit(),
            plan.scale().patience())) {
      for (Experiment experiment : experiments) {
        Path partial = results().resolve(experiment.name() + ".partial.csv");
        Run run = new Run(experiment, data.of(experiment), plan, lab, partial);
        Files.createDirectories(results());
        experiment.run(run);
        Csv.write(Provenance.of(run.used(), environment, suite, plan), provenance(experiment));
        Csv.write(run.table(), csv(experiment));
        Files.deleteIfExists(partial);
        if (plan.lineup().setsOptions() && !AlgorithmColumns.hasOptions(run.table())) {
          plan.log().accept(experiment.name() + ": -P applies to nothing in this experiment");
        }
        listener.finished(experiment);
      }
      if (lab.reused() > 0) {
        plan.log()
            .accept("reused " + lab.reused() + " saved measurements; --fresh takes them again");
      }
    }
  }

  /** Writes an experiment's figures and tables from its CSV, and returns their files. */
  public List<Path> draw(Experiment experiment, boolean redraw) throws IOException {
    Table results = read(experiment);
    List<Path> files = new ArrayList<>();
    for (Sheet sheet : experiment.sheets(results)) {
      files.addAll(sheet.save(plots()));
    }
    for (Figure figure : experiment.figures(results)) {
      if (!figure.panels().isEmpty()) {
        files.addAll(FigureFiles.save(figure, plots(), redraw));
      }
    }
    return files;
  }

  private Path journal() {
    String whole =
        suite.endsWith(SELECTED) ? suite.substring(0, suite.length() - SELECTED.length()) : suite;
    return new Workspace(root, whole).results().resolve(".journal");
  }

  private Path results() {
    return root.resolve("results").resolve(suite);
  }
}
