package org.relz.experiments.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import org.relz.codec.Sources;
import org.relz.experiments.measure.Environment;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.ProcessMonitor;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.TemporaryDisk;
import org.relz.experiments.tables.Row;
import org.relz.frontend.files.Child;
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
  // How many bytes are kept from the end of what a process prints.
  private static final int TAIL = 1 << 16;

  /** The process ran out of time, failed, or left a wrong output. */
  private static final class Failure extends Exception {
    final Status status;

    Failure(Status status, String detail) {
      super(detail);
      this.status = status;
    }
  }

  /** The wall time and peak memory of a process, and the end of what it printed. */
  private record Result(Row figures, String printed) {}

  private final Program program;
  private final Path text;
  private final ParseOptions options;
  private final Path folder;
  // The value of each placeholder.
  private final Map<String, String> values = new HashMap<>();

  private Trial(Program program, Path text, ParseOptions options, Path folder) {
    this.program = program;
    this.text = text;
    this.options = options;
    this.folder = folder;
    values.putAll(program.options());
    values.put("ell", Long.toString(options.referenceSize().orElse(0)));
    values.put("threads", Integer.toString(options.threads()));
    values.put("memory", Long.toString(Environment.ram() / 2));
  }

  /**
   * Runs a program. The options give the values of {@code {ell}} and {@code {threads}}.
   *
   * @param values those of {@code {memory}} and of the program's options, if not the defaults
   * @param sources the choices under which the bits of a phrase file are counted
   */
  public static Measurement run(
      Program program,
      Text text,
      ParseOptions options,
      Map<String, String> values,
      List<Sources> sources)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(options.tempDirectory())) {
      Path folder = scratch.path().toAbsolutePath();
      Trial trial = new Trial(program, fileOf(text, folder), options, folder);
      trial.values.putAll(values);
      return trial.run(sources);
    } catch (Child.MissingException e) {
      return Measurement.of(Status.MISSING, String.valueOf(e.getMessage()));
    } catch (Failure e) {
      return Measurement.of(e.status, String.valueOf(e.getMessage()));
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

  private Measurement run(List<Sources> sources) throws IOException, Failure {
    // A link keeps whatever the program writes beside its input inside the scratch folder.
    Path input = Files.createSymbolicLink(folder.resolve("input"), text.toAbsolutePath());
    Path written = folder.resolve("output");
    Result result = execute(program.command(), input, written);
    Path output = folder.resolve(fill(program.output(), input, written));

    boolean checked = program.format().isPresent() || !program.restore().isEmpty();
    if (checked && !Files.isRegularFile(output)) {
      throw new Failure(Status.WRONG, "it wrote nothing to " + program.output());
    }
    Measurement run =
        Measurement.of(checked ? Status.OK : Status.UNCHECKED, "")
            .with(
                result
                    .figures()
                    .with("phrases", countPhrases(result.printed(), output))
                    .withWhole("bytes", checked ? Files.size(output) : Double.NaN)
                    .with(countBits(output, sources)));
    return program.restore().isEmpty() ? run : run.withRestore(restore(output));
  }

  private OptionalLong countPhrases(String printed, Path output) throws IOException, Failure {
    if (program.format().isPresent()) {
      try (InputStream in = Files.newInputStream(output)) {
        return OptionalLong.of(
            Phrases.verify(
                    Text.of(text),
                    new PhraseReader(in, program.format().get()),
                    0,
                    options.withBidirectional(program.bidirectional()))
                .phrases());
      } catch (InvalidPhrasesException e) {
        throw new Failure(Status.WRONG, String.valueOf(e.getMessage()));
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
      throw new Failure(Status.WRONG, "it printed no number that matches " + program.count().get());
    }
    return OptionalLong.of(Long.parseLong(digits));
  }

  private Row countBits(Path output, List<Sources> choices) throws IOException {
    Row bits = Row.empty();
    boolean hasBits = program.format().isPresent() && !program.bidirectional();
    for (Sources sources : hasBits ? choices : List.<Sources>of()) {
      try (InputStream in = Files.newInputStream(output)) {
        PhraseReader phrases = new PhraseReader(in, program.format().orElseThrow());
        bits = bits.with(Probes.encodedSizes(Text.of(text), phrases, sources, options));
      } catch (LimitExceededException textTooLong) {
        // The cells of this choice stay empty, as they do for our own parsers on a long text.
      }
    }
    return bits;
  }

  private Row restore(Path output) throws IOException, Failure {
    Path restored = folder.resolve("restored");
    Row figures = execute(program.restore(), output, restored).figures();
    if (!Files.isRegularFile(restored) || Files.mismatch(restored, text) >= 0) {
      throw new Failure(Status.WRONG, "the restored text differs from the input");
    }
    return figures;
  }

  /** Runs a command in the scratch folder, and ends it when its time is up. */
  private Result execute(List<String> words, Path input, Path output) throws IOException, Failure {
    List<String> command = words.stream().map(word -> fill(word, input, output)).toList();
    Path log = Files.createTempFile(folder, "printed", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput((program.stdout() ? output : log).toFile())
            .redirectError(log.toFile())
            .redirectErrorStream(!program.stdout());
    builder.environment().put("TMPDIR", folder.toString());
    Path result = folder.resolve(fill(program.output(), input, output));
    TemporaryDisk disk =
        new TemporaryDisk(folder, Set.copyOf(List.of(text, input, log, output, result)));
    long began = System.nanoTime();
    try (Child child = new Child(builder, "cannot run " + command.get(0))) {
      child.process().getOutputStream().close();
      ProcessMonitor monitor = new ProcessMonitor(child, disk);
      if (!monitor.await(child.process().onExit(), program.timeout())) {
        throw new Failure(Status.TIMEOUT, ProcessMonitor.overdue(program.timeout()));
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      String printed = tail(log);
      int status = child.process().exitValue();
      if (status != 0) {
        String lastLine = printed.strip().lines().reduce("", (earlier, line) -> ": " + line);
        throw new Failure(Status.FAILED, "exit status " + status + lastLine);
      }
      return new Result(monitor.peaks().with("seconds", seconds), printed);
    }
  }

  private static String tail(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - TAIL));
      return new String(in.readNBytes(TAIL), UTF_8);
    }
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
                      default -> values.getOrDefault(found.group(1), found.group());
                    }));
  }
}
