package org.relz.cli.archive;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import org.relz.codec.Compressor;
import org.relz.codec.Container;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compress each FILE into FILE.relz, or standard input to standard output.")
public final class CompressCommand implements Callable<Integer> {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "hybrid (default), or paper for the paper's PFOR coding.")
  String method = "hybrid";

  @Option(
      names = {"-d", "--decompress"},
      description = "Decompress instead.")
  boolean decompress;

  @Mixin LevelOptions level = new LevelOptions();
  @Mixin final Archiver archiver;

  public CompressCommand(Console console) {
    archiver = new Archiver(console);
  }

  @Override
  public Integer call() throws IOException {
    Compressor compressor =
        Names.choose(
            "method", method, List.of(Container.hybrid(), Container.paper()), Compressor::name);
    if (level.given().isPresent() && compressor.name().equals(Container.paper().name())) {
      throw new UsageException("--method paper has no levels");
    }
    return decompress || archiver.test
        ? archiver.decompress()
        : archiver.compress(compressor, level);
  }
}
