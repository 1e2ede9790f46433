package org.relz.cli.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relz.frontend.command.InputSizes;
import org.relz.frontend.files.NamedOutput;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.files.Permissions;
import org.relz.frontend.input.UsageException;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --force}. */
public final class OutputOptions {
  private static final Set<String> STANDARD_NAMES =
      Set.of(Input.STANDARD, "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, or - for standard output.")
  public @Nullable String name;

  @Option(
      names = {"-f", "--force"},
      description = "Replace OUT if it exists.")
  public boolean force;

  /** Returns these options with another name for the output. */
  public OutputOptions named(String other) {
    OutputOptions copy = new OutputOptions();
    copy.name = other;
    copy.force = force;
    return copy;
  }

  public boolean isStandardOutput() {
    return name != null && STANDARD_NAMES.contains(name);
  }

  /**
   * Opens the output. It may not be one of the inputs, and it replaces another file only with
   * {@code --force}. The new file grants no permission that an input, or the file that it replaces,
   * does not grant.
   *
   * @param inputs the names of all that the command reads
   */
  public Output open(Console console, String... inputs) throws IOException {
    if (name == null) {
      throw new UsageException("say where to write with -o OUT, or -o - for standard output");
    }
    InputSizes sizes = new InputSizes(List.of(inputs));
    if (isStandardOutput()) {
      return new Output(console.out(), null, false, sizes);
    }
    Path file = Path.of(name);
    if (Files.isDirectory(file)) {
      throw new FileSystemException(name, null, "is a folder; name a file inside it");
    }
    List<Path> sources = new ArrayList<>(Stream.of(inputs).map(Input::path).toList());
    if (Files.exists(file)) {
      for (Path source : sources) {
        if (Files.isRegularFile(source) && Files.isSameFile(source, file)) {
          throw new UsageException(name + " is the input; choose another name for the output");
        }
      }
      if (!Files.isRegularFile(file)) {
        return new Output(new NamedOutput(new FileOutputStream(name), name), null, false, sizes);
      }
      if (!force) {
        throw new FileAlreadyExistsException(name, null, "add --force to replace it");
      }
      sources.add(file);
      file = file.toRealPath();
    }
    PendingFile pending = new PendingFile(file, Permissions.within(sources));
    return new Output(pending.stream(), pending, force, sizes);
  }

  /** Is like {@link #open}, but without {@code -o} the output is standard output. */
  public Output openOrStandard(Console console, String... inputs) throws IOException {
    return (name == null ? named(Input.STANDARD) : this).open(console, inputs);
  }

  /** Prints a command's result, on standard error if its data went to standard output. */
  public void report(String result, Console console) throws IOException {
    if (isStandardOutput()) {
      console.err().println(result);
    } else {
      console.print(result);
    }
  }
}
