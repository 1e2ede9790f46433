package org.relz.cli.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.codec.Container;
import org.relz.codec.container.MemberTable;
import org.relz.frontend.command.Progress;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Make a container with a member for each file.")
public final class CreateCommand implements Callable<Integer> {
  @Mixin MemberOptions given = new MemberOptions();

  @Option(
      names = {"-f", "--force"},
      description = "Replace ARCHIVE if it exists.")
  boolean force;

  private final Console console;

  public CreateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    OutputOptions output = new OutputOptions();
    output.name = given.archive;
    output.force = force;
    if (output.isStandardOutput() && console.terminalOut() && !force) {
      throw new UsageException("compressed data is not written to a terminal; name a file");
    }
    try (Progress progress = new Progress(console);
        NewMembers members = new NewMembers(given, console, given.resources.toOptions(progress))) {
      MemberTable.checkNew(List.of(), members.texts);
      String[] sources = members.sources.stream().map(Path::toString).toArray(String[]::new);
      try (Output out = output.open(console, sources)) {
        Container.create(members.texts, out.stream(), members.prepare());
        out.commitDurably();
      }
    }
    return 0;
  }
}
