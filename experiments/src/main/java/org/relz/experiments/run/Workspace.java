package org.relz.experiments.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Status;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.files.LockFile;
import org.relz.frontend.input.Names;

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

  /** Returns the suites under an output folder that have results; there must be some. */
  public static List<Workspace> allUnder(Path root, List<Experiment> experiments)
      throws IOException {
    String[] suites = requireNonNullElse(root.resolve("results").toFile().list(), new String[0]);
    List<Workspace> found =
        Stream.of(suites)
            .sorted()
            .map(suite -> new Workspace(root, suite))
            .filter(workspace -> !workspace.measured(experiments).isEmpty())
            .toList();
    if (found.isEmpty()) {
      throw new IOException(
          "no results in " + root.resolve("results") + "; run 'relz experiment' first");
    }
    return found;
  }

  /**
   * Returns an experiment's rows, with options joined to names and with their {@link Conditions};
   * none if it has not been run.
   */
  public Table read(Experiment experiment) throws IOException {
    return Files.exists(csv(experiment))
        ? Conditions.mark(AlgorithmColumns.join(Results.read(this, experiment).rows()))
        : new Table(experiment.columns(), List.of());
  }

  /** Says which shards and rows an experiment's results lack; empty if they are whole. */
  public String gaps(Experiment experiment) throws IOException {
    return String.join("; ", Gaps.of(Results.read(this, experiment)));
  }

  /**
   * Runs experiments, and returns their rows whose output was wrong. The rows collect in {@code
   * NAME.partial.csv}, and are added to {@code NAME.csv} only when they are complete.
   *
   * @throws IOException if none of the experiments has anything to measure
   */
  public List<Row> measure(List<Experiment> experiments, Data data, Plan plan, Listener listener)
      throws IOException {
    List<Row> wrong = new ArrayList<>();
    boolean hadJobs = false;
    try (Lab lab =
        new Lab(
            journal(),
            Environment.current(),
            plan.lineup().algorithms(),
            plan.fresh(),
            plan.scale().limit(),
            plan.repeats())) {
      for (Experiment experiment : experiments) {
        Consumer<String> log = line -> plan.log().accept(experiment.name() + ": " + line);
        Path partial = results().resolve(experiment.name() + ".partial.csv");
        Run run = new Run(experiment, data.of(experiment), plan, lab, partial);
        experiment.run(run);
        if (run.hadJobs()) {
          hadJobs = true;
          Table provenance = Provenance.of(run, suite, plan);
          save(experiment, new Results(run.table(), provenance), plan.fresh(), log);
          Files.deleteIfExists(partial);
          run.unusedRequests().forEach(log);
          wrong.addAll(run.table().where("status", Names.of(Status.WRONG)).rows());
          listener.finished(experiment);
        } else if (experiments.size() > 1) {
          log.accept("skipped; it measures " + experiment.scope());
        }
      }
      if (lab.reused() > 0) {
        plan.log()
            .accept("reused " + lab.reused() + " saved measurements; --fresh takes them again");
      }
    }
    if (!hadJobs) {
      Experiment first = experiments.get(0);
      throw new IOException(
          "nothing to measure: %s measures %s; choose others with --dataset or --algorithms"
              .formatted(first.name(), first.scope()));
    }
    return wrong;
  }

  /** Runs that share this folder, as shards may, take turns to add their rows. */
  private void save(Experiment experiment, Results newer, boolean fresh, Consumer<String> log)
      throws IOException {
    Files.createDirectories(results());
    LockFile lock = LockFile.acquire(results().resolve(".lock"), () -> {});
    try (lock) {
      Results older = fresh ? Results.NONE : Results.read(this, experiment);
      older.comparableWith(newer, log).followedBy(newer).write(this, experiment);
    }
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
