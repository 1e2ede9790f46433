package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.report.Report;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Misspellings;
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

  private final Console console;

  public PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path results = out.resolve("results");
    String[] suites = Objects.requireNonNullElse(results.toFile().list(), new String[0]);
    boolean found = false;
    for (String name : new TreeSet<>(suite.map(List::of).orElse(List.of(suites)))) {
      Workspace workspace = new Workspace(out, name);
      List<Experiment> measured = workspace.measured(Experiments.all());
      for (Experiment experiment : measured) {
        Misspellings.in(workspace.read(experiment)).forEach(console::note);
        console.print(workspace.draw(experiment, true));
      }
      if (!measured.isEmpty()) {
        found = true;
        console.print(Report.write(workspace, Experiments.all()));
      }
    }
    if (!found) {
      throw new IOException(
          "no results in " + results.resolve(suite.orElse("")) + "; run 'relz experiment' first");
    }
    return 0;
  }
}
