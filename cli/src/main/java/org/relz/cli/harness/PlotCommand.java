package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.relz.cli.io.Console;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.plots.Style;
import org.relz.experiments.report.OwnQuestion;
import org.relz.experiments.report.Report;
import org.relz.experiments.run.Drawing;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.View;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Draw figures and tables from the CSV files under results/: all, or of any columns.")
public final class PlotCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "Draw only this experiment.")
  Optional<String> name = Optional.empty();

  @Option(
      names = "--x",
      paramLabel = "COLUMN",
      description = "With NAME and --y, draw these two columns, in a panel for each dataset.")
  Optional<String> x = Optional.empty();

  @Option(
      names = "--y",
      paramLabel = "COLUMN",
      description = "A column of the CSV file, or speedup.")
  Optional<String> y = Optional.empty();

  @Option(
      names = "--series",
      paramLabel = "COLUMN",
      description = "The column whose values get a colour each; the algorithm by default.")
  Optional<String> series = Optional.empty();

  @Option(
      names = "--table",
      paramLabel = "COLUMN",
      description =
          "With NAME, write this column for algorithms by datasets, with the best in bold.")
  Optional<String> table = Optional.empty();

  @Option(names = "--suite", paramLabel = "NAME", description = "Only this suite.")
  Optional<String> suite = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results/ and plots/ are; here by default.")
  Path out = Path.of("");

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "screen (default), or paper: PDF and LaTeX for print, in plots/SUITE/paper.")
  Style style = Style.SCREEN;

  @Option(
      names = "--algorithms",
      paramLabel = "NAME",
      split = ",",
      description = "Draw only these. For the screen, they go to plots/SUITE/chosen.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      description = "Draw only this dataset, likewise. May be repeated.")
  List<String> datasets = new ArrayList<>();

  private final Console console;

  public PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    boolean asksForColumns = x.isPresent() || table.isPresent();
    if (x.isPresent() != y.isPresent() || (series.isPresent() && x.isEmpty())) {
      throw new UsageException("a figure needs both --x and --y");
    }
    if (asksForColumns && name.isEmpty()) {
      throw new UsageException(
          "name the experiment whose columns these are, as in 'relz plot tradeoff'");
    }
    List<Experiment> experiments =
        name.map(
                typed ->
                    List.of(Names.choose("experiment", typed, Experiments.all(), Experiment::name)))
            .orElse(Experiments.all());
    List<Workspace> workspaces =
        Workspace.allUnder(out, Experiments.all()).stream()
            .filter(
                each ->
                    each.suite().equals(suite.orElse(each.suite()))
                        && !each.measured(experiments).isEmpty())
            .toList();
    if (workspaces.isEmpty()) {
      throw new IOException(
          "no results%s in %s; run 'relz experiment' first"
              .formatted(
                  name.map(typed -> " of " + typed).orElse(""),
                  out.resolve("results").resolve(suite.orElse(""))));
    }
    if (asksForColumns && workspaces.size() > 1) {
      throw new UsageException(
          "several suites have these results; choose one with --suite: "
              + String.join(", ", workspaces.stream().map(Workspace::suite).toList()));
    }
    Predicate<Row> chosen = choice(workspaces, experiments);
    for (Workspace workspace : workspaces) {
      if (style == Style.SCREEN && algorithms.isEmpty() && datasets.isEmpty() && !asksForColumns) {
        drawAll(workspace, true, experiments, console);
      } else {
        Drawing drawing = new Drawing(workspace, Experiments.all(), chosen);
        Path folder = workspace.plots().resolve(style == Style.PAPER ? "paper" : "chosen");
        for (Experiment experiment : workspace.measured(experiments)) {
          View view =
              asksForColumns
                  ? question(experiment, workspace.read(experiment).where(chosen))
                  : experiment;
          console.print(drawing.save(experiment, view, folder, style, true));
        }
      }
    }
    return 0;
  }

  private View question(Experiment experiment, Table results) {
    Function<Optional<String>, String> column =
        typed -> typed.map(each -> OwnQuestion.column(each, results)).orElse("");
    return new OwnQuestion(
        experiment.name(),
        column.apply(x),
        column.apply(y),
        column.apply(series),
        column.apply(table));
  }

  /** Returns the test for the rows that {@code --algorithms} and {@code --dataset} choose. */
  private Predicate<Row> choice(List<Workspace> workspaces, List<Experiment> experiments)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Workspace workspace : workspaces) {
      for (Experiment experiment : workspace.measured(experiments)) {
        rows.addAll(workspace.read(experiment).rows());
      }
    }
    Predicate<Row> chosen =
        choice("algorithm", algorithms, rows, PlotCommand::algorithmOf)
            .and(choice("dataset", datasets, rows, row -> row.text("dataset")));
    if (!rows.isEmpty() && rows.stream().noneMatch(chosen)) {
      throw new IOException("none of these algorithms was measured on these datasets");
    }
    return chosen;
  }

  /**
   * Draws every figure and table of a suite, and writes its report. The report shows all results,
   * so all are drawn, though only the files of the {@code listed} experiments are printed. For
   * {@code redraw}, see {@link Drawing#save}.
   */
  static void drawAll(Workspace workspace, boolean redraw, List<Experiment> listed, Console console)
      throws IOException {
    Drawing drawing = Drawing.ofAll(workspace, Experiments.all());
    for (Experiment experiment : workspace.measured(Experiments.all())) {
      List<Path> files =
          drawing.save(experiment, experiment, workspace.plots(), Style.SCREEN, redraw);
      if (listed.stream().map(Experiment::name).anyMatch(experiment.name()::equals)) {
        console.print(files);
      }
    }
    console.print(Report.write(workspace, Experiments.all()));
  }

  private static String algorithmOf(Row row) {
    return Variant.named(AlgorithmColumns.nameOf(row)).algorithm();
  }

  /**
   * Returns the test for the typed names, after checking that each has rows. Table 1 has no
   * algorithm.
   */
  private static Predicate<Row> choice(
      String kind, List<String> typed, List<Row> rows, Function<Row, String> nameOf) {
    List<String> known =
        rows.stream().map(nameOf).filter(name -> !name.isEmpty()).distinct().toList();
    List<String> names =
        typed.stream().map(name -> Names.choose(kind, name, known, Function.identity())).toList();
    return row ->
        names.isEmpty() || nameOf.apply(row).isEmpty() || names.contains(nameOf.apply(row));
  }
}
