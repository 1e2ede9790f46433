package org.relz.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.relz.codec.Compressor;
import org.relz.experiments.Registry;
import org.relz.experiments.input.Names;
import org.relz.parsers.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compress a file into a .relz container.")
final class CompressCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The text, or - for standard input.")
  String input = "";

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "hybrid (default), or paper for the paper's PFOR coding.")
  String method = "hybrid";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  CompressCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Compressor compressor = Names.choose("method", method, Registry.containers(), Compressor::name);
    Text text = Input.plainText(input, console);
    try (Progress progress = new Progress(console);
        Output out = output.open(console, input)) {
      compressor.compress(text, out.stream(), resources.toOptions(progress));
      out.commit();
    }
    return 0;
  }
}
