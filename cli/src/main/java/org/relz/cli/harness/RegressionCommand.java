package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.relz.cli.io.Console;
import org.relz.cli.io.PluginOptions;
import org.relz.codec.Compressor;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.TaskRunner;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.FigureFiles;
import org.relz.experiments.regression.Baseline;
import org.relz.experiments.regression.Comparison;
import org.relz.experiments.regression.History;
import org.relz.experiments.regression.JmhResults;
import org.relz.experiments.run.Lineup;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Seconds;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.Parser;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Compare phrase counts and encoded sizes with the baseline, and fail if any got worse.")
public final class RegressionCommand implements Callable<Integer> {
  @Option(names = "--update", description = "Accept the changes: write the baseline anew.")
  boolean update;

  @Option(
      names = "--history",
      description = "Instead, plot the ratios and sizes over the baseline's git history.")
  boolean history;

  @Option(
      names = "--compare",
      arity = "2",
      hideParamSyntax = true,
      paramLabel = "BEFORE AFTER",
      description = "Instead, compare two result files of JMH, in CSV or JSON.")
  List<Path> compare = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "results/baseline.csv by default.")
  Path baseline = Path.of("results", "baseline.csv");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where --history puts plots/; here by default.")
  Path out = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit of each job of a plug-in; 300 by default.")
  String timeout = "300";

  @Option(
      names = "--programs",
      paramLabel = "FILE",
      description = "A YAML file of external programs that are checked too.")
  Optional<Path> programs = Optional.empty();

  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      description = "Check only these. The baseline's other results are left as they are.")
  List<String> selected = new ArrayList<>();

  @Mixin SweepOptions sweeps = new SweepOptions();
  @Mixin PluginOptions plugins = new PluginOptions();

  @Mixin DatasetOptions datasets = new DatasetOptions("regression");

  private final Console console;
  private final List<Parser> parsers;

  /** Checks the given parsers, both methods of the container, and the algorithms of plug-ins. */
  public RegressionCommand(Console console, List<Parser> parsers) {
    this.console = console;
    this.parsers = parsers;
  }

  @Override
  public Integer call() throws IOException {
    if ((update ? 1 : 0) + (history ? 1 : 0) + compare.size() / 2 > 1) {
      throw new UsageException("give only one of --update, --history and --compare");
    }
    boolean isPartial = !selected.isEmpty() || !sweeps.assignments.isEmpty();
    if (isPartial && (history || !compare.isEmpty())) {
      throw new UsageException(
          "--algorithms and -P choose what is measured, so they do not go with --history or --compare");
    }
    if (!compare.isEmpty()) {
      return report(
          JmhResults.compare(compare.get(0), compare.get(1)), "slower by more than the error bars");
    }
    if (!update && !Files.exists(baseline)) {
      throw new IOException("there is no baseline at " + baseline + "; --update writes one");
    }
    Algorithms algorithms = plugins.load();
    Duration limit = Seconds.parse(timeout);
    if (history) {
      Table ratios = History.read(baseline);
      console.print(ratios.aligned());
      for (Figure figure : History.figures(ratios, new AlgorithmColumns(algorithms, Map.of()))) {
        if (!figure.panels().isEmpty()) {
          console.print(FigureFiles.save(figure, out.resolve("plots"), true));
        }
      }
      return 0;
    }
    Table before = Files.exists(baseline) ? Csv.read(baseline) : new Table(List.of(), List.of());
    if (!update && before.rows().isEmpty()) {
      throw new IOException(baseline + " has no results to compare with; --update writes them");
    }
    Lineup lineup = lineup(algorithms);
    Baseline current;
    try (TaskRunner workers = new TaskRunner(algorithms)) {
      current = new Baseline(lineup, parsers, workers, limit, console::note);
      current.measure(datasets.fetch(dataset -> true, console));
    }
    List<String> names = lineup.subjects().stream().map(Subject::name).toList();
    Predicate<Row> isChecked = row -> !isPartial || names.contains(row.text("subject"));
    Table after = current.figures().followedBy(before.where(isChecked.negate()));
    Comparison comparison = Comparison.of(before.where(isChecked), current.figures());
    if (current.pluginFailures() > 0) {
      print(comparison);
      throw new IOException(
          current.pluginFailures()
              + " of the jobs of plug-ins and programs failed, as listed above"
              + (update ? "; the baseline is left as it was" : ""));
    }
    if (!update) {
      return report(
          comparison, "worse than the baseline or not comparable; --update accepts the change");
    }
    print(comparison);
    Csv.write(new Table(current.figures().columns(), after.rows()), baseline);
    console.print(baseline.toString());
    return 0;
  }

  /** The compressors of other people's libraries are checked only if the user names them. */
  private Lineup lineup(Algorithms algorithms) throws IOException {
    List<Parser> all = new ArrayList<>(parsers);
    algorithms.plugins().forEach(plugin -> all.addAll(plugin.parsers()));
    List<Compressor> compressors =
        algorithms.compressors().stream()
            .filter(each -> !selected.isEmpty() || !Algorithms.isBaseline(each.getClass()))
            .toList();
    List<Program> external = ExperimentCommand.programs(programs, algorithms);
    return Lineup.among(
        Subject.all(all, compressors, external), algorithms, selected, sweeps.assignments);
  }

  private int report(Comparison comparison, String failure) throws IOException {
    print(comparison);
    if (comparison.failures() > 0) {
      throw new IOException(comparison.failures() + " of the results: " + failure);
    }
    return 0;
  }

  private void print(Comparison comparison) throws IOException {
    console.print(
        comparison.lines().rows().isEmpty()
            ? "none of " + comparison.compared() + " results moved"
            : comparison.lines().aligned());
  }
}
