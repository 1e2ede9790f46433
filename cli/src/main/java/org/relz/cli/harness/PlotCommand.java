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
import org.relz.experiments.report.Report;
import org.relz.experiments.run.Drawing;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Row;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.input.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Redraw every figure, table and report from the CSV files under results/.")
public final class PlotCommand implements Callable<Integer> {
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
    List<Workspace> workspaces = Workspace.allUnder(out, Experiments.all());
    if (suite.isPresent()) {
      workspaces = workspaces.stream().filter(each -> each.suite().equals(suite.get())).toList();
    }
    if (workspaces.isEmpty()) {
      throw new IOException(
          "no results in "
              + out.resolve("results").resolve(suite.orElseThrow())
              + "; run 'relz experiment' first");
    }
    List<Row> rows = new ArrayList<>();
    for (Workspace workspace : workspaces) {
      for (Experiment experiment : workspace.measured(Experiments.all())) {
        rows.addAll(workspace.read(experiment).rows());
      }
    }
    Predicate<Row> chosen =
        choice("algorithm", algorithms, rows, PlotCommand::algorithmOf)
            .and(choice("dataset", datasets, rows, row -> row.text("dataset")));
    if (!rows.isEmpty() && rows.stream().noneMatch(chosen)) {
      throw new IOException("none of these algorithms was measured on these datasets");
    }
    for (Workspace workspace : workspaces) {
      if (style == Style.SCREEN && algorithms.isEmpty() && datasets.isEmpty()) {
        drawAll(workspace, console);
      } else {
        Drawing drawing = new Drawing(workspace, Experiments.all(), chosen);
        Path folder = workspace.plots().resolve(style == Style.PAPER ? "paper" : "chosen");
        for (Experiment experiment : workspace.measured(Experiments.all())) {
          console.print(drawing.save(experiment, folder, style, true));
        }
      }
    }
    return 0;
  }

  /** Draws every figure and table of a suite, and writes its report. */
  static void drawAll(Workspace workspace, Console console) throws IOException {
    drawAll(workspace, true, Experiments.all(), console);
  }

  /**
   * The report shows every result of the suite, so all are drawn, though only the files of the
   * {@code listed} experiments are printed. For {@code redraw}, see {@link Drawing#save}.
   */
  static void drawAll(Workspace workspace, boolean redraw, List<Experiment> listed, Console console)
      throws IOException {
    Drawing drawing = Drawing.ofAll(workspace, Experiments.all());
    for (Experiment experiment : workspace.measured(Experiments.all())) {
      List<Path> files = drawing.save(experiment, workspace.plots(), Style.SCREEN, redraw);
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
