package org.relz.cli.archive;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.relz.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Restore FILE from each FILE.relz, or standard input to standard output.")
public final class DecompressCommand implements Callable<Integer> {
  @Mixin final Archiver archiver;

  public DecompressCommand(Console console) {
    archiver = new Archiver(console);
  }

  @Override
  public Integer call() throws IOException {
    return archiver.decompress();
  }
}
