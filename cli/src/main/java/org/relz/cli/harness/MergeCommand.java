package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.run.Merge;
import org.relz.experiments.run.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Join the results of several runs or shards, and draw them.")
public final class MergeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The folders that were given to 'relz experiment --out'.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results/ and plots/ go; here by default. Results that are there stay.")
  Path out = Path.of("");

  private final Console console;

  public MergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    for (Workspace workspace : Merge.of(folders, out, Experiments.all(), console::note)) {
      console.print(workspace.measured(Experiments.all()).stream().map(workspace::csv).toList());
      PlotCommand.drawAll(workspace, true, Experiments.all(), console);
    }
    return 0;
  }
}
