package org.relz.cli.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.relz.cli.io.Console;
import org.relz.cli.io.Input;
import org.relz.cli.io.Output;
import org.relz.cli.io.OutputOptions;
import org.relz.codec.Compressor;
import org.relz.codec.Container;
import org.relz.codec.CorruptDataException;
import org.relz.frontend.command.Failures;
import org.relz.frontend.command.InputSizes;
import org.relz.frontend.command.Progress;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** Compresses or decompresses one input after another, with the habits of gzip and zstd. */
final class Archiver {
  static final String SUFFIX = ".relz";

  /** Compresses or decompresses one input. */
  private interface Work {
    void run(String input, ParseOptions resources) throws IOException;
  }

  /** Writes the content of one output. */
  private interface Writer {
    void writeTo(Output output) throws IOException;
  }

  /** Derives the name of an output from its input's, by adding or removing the suffix. */
  private interface Namer {
    String outputFor(String input) throws IOException;
  }

  private final ArchiveOptions options;
  private final Console console;
  private final ParseOptions resources;

  Archiver(ArchiveOptions options, Console console) throws IOException {
    options.check();
    this.options = options;
    this.console = console;
    this.resources = options.resources.toOptions(new ParseListener() {});
  }

  int compress(Compressor compressor, LevelOptions level) {
    if (console.terminalOut()
        && !options.output.force
        && options.inputs().stream().anyMatch(this::goesToStandardOutput)) {
      throw new UsageException(
          "compressed data is not written to a terminal; redirect it, name a file, or add --force");
    }
    return forEachInput(
        (input, settings) -> {
          Optional<InputFile> file = regularFile(input);
          Text text = Input.warnIfCompressed(input, Input.text(input, console), console);
          write(
              input,
              file,
              this::addSuffix,
              out -> compressor.compress(text, out.stream(), level.applyTo(settings)));
        });
  }

  int decompress() {
    if (console.terminalIn()
        && !options.output.force
        && options.inputs().stream().anyMatch(Input::isStandard)) {
      throw new UsageException("compressed data is not read from a terminal; name a file");
    }
    return forEachInput(this::decompress);
  }

  private void decompress(String input, ParseOptions settings) throws IOException {
    Optional<InputFile> file = regularFile(input);
    try (InputStream in = Input.text(input, console).open()) {
      if (options.test) {
        Container.hybrid().decompress(in, OutputStream.nullOutputStream(), settings);
      } else {
        write(input, file, Archiver::removeSuffix, out -> restore(in, out, settings));
      }
    } catch (CorruptDataException e) {
      throw new IOException(input + ": " + e.getMessage(), e);
    }
  }

  private static void restore(InputStream in, Output out, ParseOptions settings)
      throws IOException {
    if (out.file().isPresent()) {
      Container.decompress(in, out.file().get(), settings);
    } else {
      // A container's header names its method, so this call also reads those of --method paper.
      Container.hybrid().decompress(in, out.stream(), settings);
    }
  }

  /** Returns the exit status. A failure is reported, and does not stop the other inputs. */
  private int forEachInput(Work work) {
    int status = 0;
    for (String input : options.inputs()) {
      InputSizes sizes = new InputSizes(List.of(input));
      try (Progress progress = new Progress(console)) {
        work.run(input, resources.withListener(progress));
      } catch (IOException | UncheckedIOException | InvalidPathException | UsageException e) {
        Optional<EOFException> truncation = sizes.truncation();
        status =
            Math.max(
                status,
                Failures.report(
                    truncation.isPresent() ? truncation.get() : e, options.command, console));
      }
      if (status == Failures.CLOSED_PIPE) {
        break;
      }
    }
    return status;
  }

  /**
   * Writes the output for one input, and then removes the input if {@code --rm} asks for that.
   *
   * @param file the input, if it is a regular file
   */
  private void write(String input, Optional<InputFile> file, Namer namer, Writer writer)
      throws IOException {
    boolean namedAfterInput = options.output.name == null && !goesToStandardOutput(input);
    if (namedAfterInput && file.isEmpty()) {
      throw new IOException(input + " is not a regular file; say where to write with -c or -o");
    }
    OutputOptions output =
        options.output.name != null
            ? options.output
            : options.output.named(namedAfterInput ? namer.outputFor(input) : Input.STANDARD);
    try (Output out = output.open(console, input)) {
      writer.writeTo(out);
      if (namedAfterInput && out.file().isPresent()) {
        file.orElseThrow().passAttributesTo(out.file().get());
      }
      if (options.remove && file.isPresent() && out.file().isPresent()) {
        out.commitDurably();
        file.get().removeIfUnchanged();
        return;
      }
      out.commit();
    }
    if (options.remove && file.isPresent()) {
      console.note("warning: " + input + " is kept, because its output is not a file");
    }
  }

  private boolean goesToStandardOutput(String input) {
    return options.output.name == null
        ? options.standardOutput || Input.isStandard(input)
        : options.output.isStandardOutput();
  }

  private static Optional<InputFile> regularFile(String input) throws IOException {
    return !Input.isStandard(input) && Files.isRegularFile(Path.of(input))
        ? Optional.of(InputFile.of(Path.of(input)))
        : Optional.empty();
  }

  private String addSuffix(String input) throws IOException {
    if (input.endsWith(SUFFIX) && !options.output.force) {
      throw new IOException(
          input + " already ends in " + SUFFIX + "; add --force to compress it again");
    }
    return input + SUFFIX;
  }

  private static String removeSuffix(String input) throws IOException {
    if (!input.endsWith(SUFFIX) || input.equals(SUFFIX) || input.endsWith("/" + SUFFIX)) {
      throw new IOException(
          input + " is not named FILE" + SUFFIX + "; say where to write with -c or -o");
    }
    String name = input.substring(0, input.length() - SUFFIX.length());
    return name.equals(Input.STANDARD) ? "./" + name : name;
  }
}
