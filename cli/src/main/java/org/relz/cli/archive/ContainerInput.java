package org.relz.cli.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOConsumer;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.ContainerReader;
import org.relz.codec.CorruptDataException;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseOptions;

/** Opens a container for a command that reads it at random. */
final class ContainerInput {
  interface Work {
    void run(ContainerReader reader, ParseOptions options) throws IOException;
  }

  private ContainerInput() {}

  static int read(String name, ResourceOptions resources, Console console, Work work)
      throws IOException {
    Path file = Input.path(name);
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new UsageException(name + " is a pipe or a device; random access needs a file");
    }
    try (Progress progress = new Progress(console)) {
      ParseOptions options = resources.toOptions(progress);
      try (ContainerReader reader = ContainerReader.open(file, options)) {
        work.run(reader, options);
      }
    } catch (CorruptDataException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    }
    return 0;
  }

  /** Prints through a buffer, and flushes what was printed even if the rest fails. */
  static void print(OutputStream target, IOConsumer<OutputStream> printer) throws IOException {
    OutputStream out = new BufferedOutputStream(target, 1 << 16);
    try {
      printer.accept(out);
    } finally {
      out.flush();
    }
  }
}
