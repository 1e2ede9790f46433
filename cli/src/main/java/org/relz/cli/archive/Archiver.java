package org.relz.cli.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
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
import org.relz.frontend.command.ResourceOptions;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compresses or decompresses one input after another, with the options of gzip and zstd. */
final class Archiver {
  static final String SUFFIX = ".relz";

  @Parameters(paramLabel = "FILE", description = "The inputs; - or none for standard input.")
  List<String> files = new ArrayList<>();

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = {"-c", "--stdout"},
      description = "Write to standard output, like -o -.")
  boolean standardOutput;

  @Option(names = "--rm", description = "Remove each input once its output is safely on disk.")
  boolean remove;

  @Option(
      names = {"-k", "--keep"},
      description = "Keep the inputs, which is the default.")
  boolean keep;

  @Option(names = "--test", description = "Check containers, and write nothing.")
  boolean test;

  @Mixin ResourceOptions resources = new ResourceOptions();

  @Spec(Spec.Target.MIXEE)
  CommandSpec command = CommandSpec.create();

  private final Console console;

  Archiver(Console console) {
    this.console = console;
  }

  private List<String> inputs() {
    return files.isEmpty() ? List.of(Input.STANDARD) : files;
  }

  private void check() {
    if (standardOutput && output.name != null) {
      throw new UsageException("give either -c or -o, not both");
    }
    if (test && (output.name != null || remove)) {
      throw new UsageException(
          "--test writes and removes nothing, so it takes neither -o nor --rm");
    }
    if (remove && keep) {
      throw new UsageException("give either --rm or --keep, not both");
    }
    if (files.size() > 1 && output.name != null && !output.isStandardOutput()) {
      throw new UsageException("-o takes one input; 'relz create' makes one container of several");
    }
  }

  int compress(Compressor compressor, LevelOptions level) throws IOException {
    check();
    if (console.terminalOut()
        && !output.force
        && inputs().stream().anyMatch(this::goesToStandardOutput)) {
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

  int decompress() throws IOException {
    check();
    if (console.terminalIn() && !output.force && inputs().stream().anyMatch(Input::isStandard)) {
      throw new UsageException("compressed data is not read from a terminal; name a file");
    }
    return forEachInput(this::decompress);
  }

  private void decompress(String input, ParseOptions settings) throws IOException {
    Optional<InputFile> file = regularFile(input);
    try (InputStream in = Input.text(input, console).open()) {
      if (test) {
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
  private int forEachInput(IOBiConsumer<String, ParseOptions> work) throws IOException {
    ParseOptions settings = resources.toOptions(new ParseListener() {});
    int status = 0;
    for (String input : inputs()) {
      InputSizes sizes = new InputSizes(List.of(input));
      try (Progress progress = new Progress(console)) {
        work.accept(input, settings.withListener(progress));
      } catch (IOException | UncheckedIOException | InvalidPathException | UsageException e) {
        status = Math.max(status, Failures.report(sizes.causeOf(e), command, console));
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
   * @param namer derives the name of the output from the input's, by adding or removing the suffix
   */
  private void write(
      String input,
      Optional<InputFile> file,
      IOFunction<String, String> namer,
      IOConsumer<Output> writer)
      throws IOException {
    boolean namedAfterInput = output.name == null && !goesToStandardOutput(input);
    if (namedAfterInput && file.isEmpty()) {
      throw new IOException(input + " is not a regular file; say where to write with -c or -o");
    }
    OutputOptions target =
        output.name != null
            ? output
            : output.named(namedAfterInput ? namer.apply(input) : Input.STANDARD);
    try (Output out = target.open(console, input)) {
      writer.accept(out);
      if (namedAfterInput && out.file().isPresent()) {
        file.orElseThrow().passAttributesTo(out.file().get());
      }
      if (remove && file.isPresent() && out.file().isPresent()) {
        out.commitDurably();
        file.get().removeIfUnchanged();
        return;
      }
      out.commit();
    }
    if (remove && file.isPresent()) {
      console.note("warning: " + input + " is kept, because its output is not a file");
    }
  }

  private boolean goesToStandardOutput(String input) {
    return output.name == null
        ? standardOutput || Input.isStandard(input)
        : output.isStandardOutput();
  }

  private static Optional<InputFile> regularFile(String input) throws IOException {
    return !Input.isStandard(input) && Files.isRegularFile(Path.of(input))
        ? Optional.of(InputFile.of(Path.of(input)))
        : Optional.empty();
  }

  private String addSuffix(String input) throws IOException {
    if (input.endsWith(SUFFIX) && !output.force) {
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
