package org.relz.cli.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.codec.ContainerReader;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.io.ByteNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Print the name and the length of each FASTA record in a .relz container.")
public final class ListCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The container.")
  String input = "";

  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public ListCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return ContainerInput.read(input, resources, console, ListCommand::list);
  }

  private static void list(ContainerReader reader, OutputStream out) throws IOException {
    for (ContainerReader.FastaRecord record : reader.records()) {
      out.write(ByteNames.encode(record.name() + "\t" + record.length() + "\n"));
    }
  }
}
