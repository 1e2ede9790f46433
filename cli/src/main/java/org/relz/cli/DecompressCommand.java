package org.relz.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.relz.codec.Container;
import org.relz.codec.CorruptDataException;
import org.relz.parsers.ParseOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Restore the text of a .relz container.")
final class DecompressCommand implements Callable<Integer> {
  @Parameters(paramLabel = "IN", description = "The container, or - for standard input.")
  String input = "";

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ResourceOptions resources = new ResourceOptions();

  private final Console console;

  DecompressCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (Progress progress = new Progress(console);
        InputStream in = Input.text(input, console).open();
        Output out = output.open(console, input)) {
      ParseOptions options = resources.toOptions(progress);
      if (out.file().isPresent()) {
        Container.decompress(in, out.file().get(), options);
      } else {
        // The header names the method, so either compressor reads both.
        Container.hybrid().decompress(in, out.stream(), options);
      }
      out.commit();
    } catch (CorruptDataException e) {
      throw new IOException(input + ": " + e.getMessage(), e);
    }
    return 0;
  }
}
