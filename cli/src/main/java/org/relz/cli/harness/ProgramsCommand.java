package org.relz.cli.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.PluginOptions;
import org.relz.experiments.external.Program;
import org.relz.experiments.external.Trial;
import org.relz.experiments.measure.Status;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run the external programs of a YAML file on a text, and check their output.")
public final class ProgramsCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROGRAMS", description = "The YAML file.")
  Path programs = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "IN",
      description = "The text. A program that takes {ell} gets a tenth of its length.")
  Path input = Path.of("");

  @Mixin PluginOptions plugins = new PluginOptions();

  private final Console console;

  public ProgramsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Program> all = ExperimentCommand.programs(Optional.of(programs), plugins.load());
    long length =
        Text.of(input)
            .length()
            .orElseThrow(() -> new UsageException("each program reads IN, so it must be a file"));
    List<Row> rows = new ArrayList<>();
    for (Program program : all) {
      ParseOptions options = ParseOptions.defaults().withReferenceSize(length / 10);
      Row figures = Trial.run(program, Text.of(input), options, Map.of(), List.of()).row();
      rows.add(figures.with("program", program.name()));
    }
    List<String> columns =
        List.of("program", "status", "phrases", "bytes", "seconds", "restore_seconds", "detail");
    console.print(new Table(columns, List.of()).followedBy(new Table(List.of(), rows)).aligned());
    for (Row row : rows) {
      if (row.text("status").equals(Names.of(Status.WRONG))) {
        throw new IOException(
            "the output of " + row.text("program") + " is wrong: " + row.text("detail"));
      }
    }
    return 0;
  }
}
