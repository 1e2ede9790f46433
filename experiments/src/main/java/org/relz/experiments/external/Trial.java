package org.relz.experiments.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import org.relz.codec.Sources;
import org.relz.experiments.measure.Outcome;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.Status;
import org.relz.experiments.tables.Row;
import org.relz.frontend.files.ScratchFolder;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;
import org.relz.parsers.io.FileText;

/** One run of a program on a text, in a scratch folder, with its output checked. */
public final class Trial {
  private final Program program;
  private final Path text;
  private final ParseOptions options;
  private final Path folder;

  private Trial(Program program, Path text, ParseOptions options, Path folder) {
    this.program = program;
    this.text = text;
    this.options = options;
    this.folder = folder;
  }

  /** Runs a program. The options give the values of {@code {ell}} and {@code {threads}}. */
  public static Outcome run(Program program, Text text, ParseOptions options) throws IOException {
    return run(program, text, options, List.of());
  }

  /** Also counts the bits of a phrase file, under each of these choices of sources. */
  static Outcome run(Program program, Text text, ParseOptions options, List<Sources> sources)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(options.tempDirectory())) {
      Path folder = scratch.path().toAbsolutePath();
      return new Trial(program, fileOf(text, folder), options, folder).run(sources);
    } catch (Subprocess.Failure e) {
      return Outcome.failure(e.status, String.valueOf(e.getMessage()));
    }
  }

  /** Returns a file that holds exactly the text. A prefix of a file has to be copied for that. */
  private static Path fileOf(Text text, Path folder) throws IOException {
    if (text instanceof FileText whole && Files.size(whole.file()) == whole.size()) {
      return whole.file();
    }
    Path copy = folder.resolve("text");
    try (InputStream in = text.open()) {
      Files.copy(in, copy);
    }
    return copy;
  }

  private Outcome run(List<Sources> sources) throws IOException, Subprocess.Failure {
    // A link keeps whatever the program writes beside its input inside the scratch folder.
    Path input = Files.createSymbolicLink(folder.resolve("input"), text.toAbsolutePath());
    Path written = folder.resolve("output");
    Subprocess.Result result = execute(program.command(), input, written);
    Path output = folder.resolve(fill(program.output(), input, written));

    boolean checked = program.format().isPresent() || !program.restore().isEmpty();
    if (checked && !Files.isRegularFile(output)) {
      throw new Subprocess.Failure(Status.WRONG, "it wrote nothing to " + program.output());
    }
    OptionalLong phrases = countPhrases(result.printed(), output);
    double restoreSeconds = program.restore().isEmpty() ? Double.NaN : restore(output);
    OptionalLong bytes = checked ? OptionalLong.of(Files.size(output)) : OptionalLong.empty();
    return new Outcome(
        checked ? Status.OK : Status.UNCHECKED,
        "",
        phrases,
        bytes,
        countBits(output, sources),
        result.seconds(),
        restoreSeconds,
        result.peakAnonymous(),
        result.peakResident());
  }

  private OptionalLong countPhrases(String printed, Path output)
      throws IOException, Subprocess.Failure {
    if (program.format().isPresent()) {
      try (InputStream in = Files.newInputStream(output)) {
        return OptionalLong.of(
            Phrases.verify(Text.of(text), new PhraseReader(in, program.format().get()), 0, options)
                .phrases());
      } catch (InvalidPhrasesException e) {
        throw new Subprocess.Failure(Status.WRONG, String.valueOf(e.getMessage()));
      }
    }
    if (program.count().isEmpty()) {
      return OptionalLong.empty();
    }
    String digits =
        program
            .count()
            .get()
            .matcher(printed)
            .results()
            .map(found -> String.valueOf(found.group(1)))
            .reduce("", (first, last) -> last);
    if (!digits.matches("\\d{1,18}")) {
      throw new Subprocess.Failure(
          Status.WRONG, "it printed no number that matches " + program.count().get());
    }
    return OptionalLong.of(Long.parseLong(digits));
  }

  private Row countBits(Path output, List<Sources> choices) throws IOException {
    Row bits = Row.empty();
    for (Sources sources : program.format().isPresent() ? choices : List.<Sources>of()) {
      try (InputStream in = Files.newInputStream(output)) {
        PhraseReader phrases = new PhraseReader(in, program.format().orElseThrow());
        bits = bits.with(Probes.encodedSizes(Text.of(text), phrases, sources, options));
      } catch (LimitExceededException textTooLong) {
        // The cells of this choice stay empty, as they do for our own parsers on a long text.
      }
    }
    return bits;
  }

  private double restore(Path output) throws IOException, Subprocess.Failure {
    Path restored = folder.resolve("restored");
    double seconds = execute(program.restore(), output, restored).seconds();
    if (!Files.isRegularFile(restored) || Files.mismatch(restored, text) >= 0) {
      throw new Subprocess.Failure(Status.WRONG, "the restored text differs from the input");
    }
    return seconds;
  }

  private Subprocess.Result execute(List<String> words, Path input, Path output)
      throws IOException, Subprocess.Failure {
    List<String> command = words.stream().map(word -> fill(word, input, output)).toList();
    return Subprocess.run(
        command,
        folder,
        program.stdout() ? Optional.of(output) : Optional.empty(),
        program.timeout());
  }

  private String fill(String word, Path input, Path output) {
    return Program.PLACEHOLDER
        .matcher(word)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group(1)) {
                      case "input" -> input.toString();
                      case "output" -> output.toString();
                      case "ell" -> Long.toString(options.referenceSize().orElse(0));
                      default -> Integer.toString(options.threads());
                    }));
  }
}
