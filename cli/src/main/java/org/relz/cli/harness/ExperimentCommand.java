package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relz.cli.io.Console;
import org.relz.cli.io.PluginOptions;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.external.ProgramReader;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.run.Drawing;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Lineup;
import org.relz.experiments.run.Plan;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.ReferenceSize;
import org.relz.frontend.input.Seconds;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run an experiment, and write its CSV, plots, tables and the report.")
public final class ExperimentCommand implements Callable<Integer> {
  private static final String ALL = "all";

  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = ExperimentNames.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  String name = "";

  @Mixin DatasetOptions datasets = new DatasetOptions();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Mixin SweepOptions sweeps = new SweepOptions();
  @Mixin ControlOptions controls = new ControlOptions();

  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      description =
          "Compare only these parsers, compressors and programs. The output goes to"
              + " SUITE-selected, and leaves the results of the whole suite as they are.")
  List<String> selected = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results/ and plots/ go; here by default.")
  Path out = Path.of("");

  @Option(
      names = "--programs",
      paramLabel = "FILE",
      description = "A YAML file of external programs that take part too.")
  Optional<Path> programs = Optional.empty();

  @Option(
      names = "--timed-size",
      paramLabel = "SIZE",
      description =
          "How much of each dataset is timed, as a size or a percentage; by default what the suite says.")
  Optional<String> timedSize = Optional.empty();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit of each job; by default what the suite says.")
  Optional<String> timeout = Optional.empty();

  @Option(
      names = "--fresh",
      description = "Start anew: drop the rows of earlier runs, and measure everything again.")
  boolean fresh;

  private final Console console;

  public ExperimentCommand(Console console) {
    this.console = console;
  }

  static final class ExperimentNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names().iterator();
    }
  }

  private static List<String> names() {
    return Stream.concat(Stream.of(ALL), experimentNames().stream()).toList();
  }

  /** Returns the external programs of a YAML file, if one is given. */
  static List<Program> programs(Optional<Path> file, Algorithms algorithms) throws IOException {
    return file.isPresent()
        ? ProgramReader.read(file.get(), algorithms, experimentNames())
        : List.of();
  }

  private static List<String> experimentNames() {
    return Experiments.all().stream().map(Experiment::name).toList();
  }

  @Override
  public Integer call() throws IOException {
    Names.choose("experiment", name, names(), Function.identity());
    List<Experiment> chosen =
        Experiments.all().stream()
            .filter(each -> name.equals(ALL) ? each.partOfAll() : each.name().equals(name))
            .toList();
    Plan plan = plan();
    Workspace whole = new Workspace(out, datasets.label());
    Workspace workspace = selected.isEmpty() ? whole : whole.forSelectedAlgorithms();
    // A shard has only parts of tables and curves, so drawing them is left to the merge.
    boolean isWhole = plan.controls().shard().isWhole();
    List<Experiment> finished = new ArrayList<>();
    List<Row> wrong =
        workspace.measure(
            chosen,
            this::datasetsOf,
            plan,
            experiment -> {
              finished.add(experiment);
              if (isWhole) {
                print(experiment, workspace);
              }
            });
    console.print(workspace.measured(finished).stream().map(workspace::csv).toList());
    if (isWhole) {
      PlotCommand.drawAll(workspace, false, finished, console);
    }
    if (!wrong.isEmpty()) {
      Row first = wrong.get(0);
      String subject = AlgorithmColumns.nameOf(first);
      throw new IOException(
          "the output is wrong in %d of the rows, first that of %s: %s"
              .formatted(
                  wrong.size(),
                  (subject.isEmpty() ? "" : subject + " on ") + first.text("dataset"),
                  first.text("detail")));
    }
    return 0;
  }

  private List<DatasetFile> datasetsOf(Experiment experiment) throws IOException {
    if (experiment.needsDatasets()) {
      for (Dataset dataset : datasets.chosen()) {
        String what = "experiment of the dataset " + dataset.name();
        dataset.experiments().forEach(each -> Names.choose(what, each, experimentNames(), n -> n));
      }
      return datasets.fetch(experiment::takes, console);
    }
    if (!datasets.named.isEmpty()) {
      console.note(experiment.name() + ": --dataset applies to nothing in this experiment");
    } else if (!Scale.SUITES.contains(datasets.label())) {
      // This refuses a suite that the catalog does not have either.
      datasets.chosen();
    }
    return List.of();
  }

  private Plan plan() throws IOException {
    Algorithms algorithms = plugins.load();
    List<Program> external = programs(programs, algorithms);
    return new Plan(
        scale(),
        Lineup.choose(algorithms, external, selected, sweeps.assignments),
        controls.controls(),
        fresh,
        datasets.store(console),
        console::note);
  }

  private Scale scale() {
    Scale scale = Scale.of(datasets.label());
    if (timedSize.isPresent()) {
      ReferenceSize size = ReferenceSize.parse(timedSize.get());
      if (size.amount().signum() == 0) {
        throw new UsageException("--timed-size must be more than 0");
      }
      scale = scale.withTimedSize(size);
    }
    return timeout.map(Seconds::parse).map(scale::withLimit).orElse(scale);
  }

  private void print(Experiment experiment, Workspace workspace) throws IOException {
    for (Sheet sheet : Drawing.ofAll(workspace, List.of(experiment)).sheets(experiment)) {
      console.print(sheet.caption() + "\n" + sheet.table().aligned() + "\n");
    }
  }
}
