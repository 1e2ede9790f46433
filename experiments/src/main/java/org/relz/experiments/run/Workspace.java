package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Setting;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.FigureFiles;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** The results and plots of one suite, under an output folder. */
public record Workspace(Path root, String suite) {
  /** Fetches the datasets that an experiment takes. */
  public interface Data {
    List<DatasetFile> of(Experiment experiment) throws IOException;
  }

  /** Hears of each experiment as its CSV is complete. */
  public interface Listener {
    void finished(Experiment experiment) throws IOException;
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

  /** Returns an experiment's rows; none if it has not been run. */
  public Table read(Experiment experiment) throws IOException {
    return Files.exists(csv(experiment))
        ? Csv.read(csv(experiment))
        : new Table(experiment.columns(), List.of());
  }

  /** Runs experiments. A CSV is replaced only when complete, and until then grows beside it. */
  public void measure(List<Experiment> experiments, Data data, Plan plan, Listener listener)
      throws IOException {
    Setting setting = Setting.current();
    try (Lab lab =
        new Lab(
            results().resolve(".journal"),
            setting,
            plan.fresh(),
            plan.scale().limit(),
            plan.scale().patience())) {
      for (Experiment experiment : experiments) {
        Path partial = results().resolve(experiment.name() + ".partial.csv");
        Run run = new Run(experiment, data.of(experiment), plan, lab, partial);
        Files.createDirectories(results());
        experiment.run(run);
        Csv.write(Provenance.of(run.used(), setting, suite, plan.scale()), provenance(experiment));
        Csv.write(run.table(), csv(experiment));
        Files.deleteIfExists(partial);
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

  private Path results() {
    return root.resolve("results").resolve(suite);
  }
}
