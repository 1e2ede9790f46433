package org.relz.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.relz.experiments.Registry;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run an experiment, and write its CSV and plots.")
final class ExperimentCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..1",
      completionCandidates = Experiments.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  String name = "";

  @Mixin DatasetOptions datasets = new DatasetOptions();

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

  private final Console console;

  ExperimentCommand(Console console) {
    this.console = console;
  }

  static final class Experiments implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.experiments().stream().map(Experiment::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    Experiment experiment = Registry.experiment(name);
    List<Program> external = programs.isPresent() ? Program.readAll(programs.get()) : List.of();
    List<DatasetFile> files = datasets.fetch(experiment::wants, console);
    Workspace workspace = new Workspace(out, datasets.label());
    console.print(
        experiment
            .summary(workspace.measure(experiment, files, external, console::note))
            .aligned());
    console.print("\n" + workspace.csv(experiment));
    for (Path plot : workspace.draw(experiment, false)) {
      console.print(plot.toString());
    }
    return 0;
  }
}
