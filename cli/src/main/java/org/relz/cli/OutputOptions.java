package org.relz.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.files.NamedOutput;
import org.relz.experiments.input.UsageException;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --force}. */
final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, or - for standard output.")
  @Nullable String name;

  @Option(
      names = {"-f", "--force"},
      description = "Replace OUT if it exists.")
  boolean force;

  boolean isStandardOutput() {
    return Input.STANDARD.equals(name) || "/dev/stdout".equals(name);
  }

  /** Opens the output, after checking that writing it destroys nothing by accident. */
  Output open(Console console, String... inputs) throws IOException {
    if (name == null) {
      throw new UsageException("say where to write with -o OUT, or -o - for standard output");
    }
    if (isStandardOutput()) {
      return Output.direct(console.out());
    }
    Path file = Path.of(name);
    if (Files.isDirectory(file)) {
      throw new FileSystemException(name, null, "is a folder; name a file inside it");
    }
    if (!Files.exists(file)) {
      return Output.pending(file, force);
    }
    for (String input : inputs) {
      Path source = Path.of(input.equals(Input.STANDARD) ? "/dev/stdin" : input);
      if (Files.isRegularFile(source) && Files.isSameFile(source, file)) {
        throw new UsageException(name + " is the input; choose another name for the output");
      }
    }
    if (!Files.isRegularFile(file)) {
      return Output.direct(new NamedOutput(new FileOutputStream(name), name));
    }
    if (!force) {
      throw new FileAlreadyExistsException(name, null, "add --force to replace it");
    }
    return Output.pending(file.toRealPath(), true);
  }

  /** Prints a command's result, on standard error if its data went to standard output. */
  void report(String result, Console console) throws IOException {
    if (isStandardOutput()) {
      console.err().println(result);
    } else {
      console.print(result);
    }
  }
}
