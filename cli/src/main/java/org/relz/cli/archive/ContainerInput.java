package org.relz.cli.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.codec.ContainerReader;
import org.relz.codec.CorruptDataException;
import org.relz.frontend.command.Progress;
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;

/** Opens a container for a command that reads it at random and prints to standard output. */
final class ContainerInput {
  interface Work {
    void run(ContainerReader reader, OutputStream out) throws IOException;
  }

  private ContainerInput() {}

  static int read(String name, ResourceOptions resources, Console console, Work work)
      throws IOException {
    Path file = Input.path(name);
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new UsageException(name + " is a pipe or a device; random access needs a file");
    }
    OutputStream out = new BufferedOutputStream(console.out(), 1 << 16);
    try (Progress progress = new Progress(console);
        ContainerReader reader = ContainerReader.open(file, resources.toOptions(progress))) {
      work.run(reader, out);
    } catch (CorruptDataException e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    } finally {
      out.flush();
    }
    return 0;
  }
}
