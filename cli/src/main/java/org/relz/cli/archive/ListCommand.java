package org.relz.cli.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.codec.ContainerReader;
import org.relz.codec.Member;
import org.relz.frontend.command.ResourceOptions;
import org.relz.parsers.io.ByteNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print the name and the length of each FASTA record in a .relz container.")
public final class ListCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The container.")
  String input = "";

  @Option(names = "--members", description = "Print each member's name, bytes and records instead.")
  boolean members;

  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  public ListCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return ContainerInput.read(
        input,
        resources,
        console,
        (reader, options) -> ContainerInput.print(console.out(), out -> list(reader, out)));
  }

  private void list(ContainerReader reader, OutputStream out) throws IOException {
    if (!members) {
      reader.forEachRecord(
          record -> out.write(ByteNames.encode(record.name() + "\t" + record.length() + "\n")));
      return;
    }
    for (Member member : reader.members()) {
      long records = reader.recordCount(member);
      out.write(ByteNames.encode(member.name() + "\t" + member.length() + "\t" + records + "\n"));
    }
  }
}
