package org.relz.experiments.external;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.experiments.Registry;
import org.relz.experiments.input.Names;
import org.relz.experiments.input.Seconds;
import org.relz.experiments.input.TextFiles;
import org.relz.experiments.input.UsageException;
import org.relz.experiments.input.YamlMap;
import org.relz.experiments.run.Experiment;
import org.relz.parsers.PhraseFormat;

/**
 * A parser or compressor that runs as a process of its own.
 *
 * @param output the file that the command leaves, with placeholders
 * @param stdout whether the commands print their output instead of writing it
 * @param format the layout of the output, if it is a phrase file
 * @param count finds the number of phrases in what the command prints
 * @param restore the command that turns the output back into the text; may be empty
 * @param experiments the experiments that it takes part in; none means all
 * @param against the {@link OwnPrograms} whose speed is compared with its own
 */
public record Program(
    String name,
    Kind kind,
    List<String> command,
    String output,
    boolean stdout,
    Optional<PhraseFormat> format,
    Optional<Pattern> count,
    List<String> restore,
    Duration timeout,
    List<String> experiments,
    List<String> against) {

  public enum Kind {
    PARSER,
    COMPRESSOR
  }

  static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

  private static final List<String> PLACEHOLDERS = List.of("input", "output", "ell", "threads");

  public boolean usesReference() {
    return command.stream().anyMatch(word -> word.contains("{ell}"));
  }

  public boolean joins(String experiment) {
    return experiments.isEmpty() || experiments.contains(experiment);
  }

  /** Returns its definition, with the size and date of each file that its commands name. */
  public String identity() {
    return this
        + Stream.concat(command.stream(), restore.stream())
            .flatMap(Program::files)
            .map(file -> file + " " + file.length() + " " + file.lastModified())
            .collect(Collectors.joining("\n"));
  }

  private static Stream<File> files(String word) {
    Stream<String> folders =
        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1));
    return (word.contains("/")
            ? Stream.of(new File(word))
            : folders.map(folder -> new File(folder, word)))
        .filter(File::isFile);
  }

  /** Reads a file of programs. */
  public static List<Program> readAll(Path file) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    Set<String> names = new HashSet<>(OwnPrograms.NAMES);
    Registry.parsers().forEach(parser -> names.add(parser.name()));
    Registry.compressors().forEach(compressor -> names.add(compressor.name()));
    List<Program> programs = new ArrayList<>();
    YamlMap root = YamlMap.parse(TextFiles.read(file), file.toString(), "programs");
    for (YamlMap entry :
        root.maps(
            "programs",
            "name",
            "kind",
            "command",
            "output",
            "stdout",
            "format",
            "phrases",
            "restore",
            "timeout",
            "experiments",
            "against")) {
      if (!names.add(entry.text("name"))) {
        throw entry.error("name", "'" + entry.text("name") + "' is taken");
      }
      programs.add(read(entry, folder));
    }
    return programs;
  }

  private static Program read(YamlMap entry, Path folder) throws IOException {
    Program program =
        new Program(
            entry.text("name"),
            entry.get("kind", kind -> Names.choose("kind", kind, Kind.values())),
            words(entry, "command", folder),
            entry.optional("output", Program::checked).orElse("{output}"),
            entry.flag("stdout"),
            entry.optional(
                "format", format -> Names.choose("format", format, PhraseFormat.values())),
            entry.optional("phrases", Program::countPattern),
            entry.has("restore") ? words(entry, "restore", folder) : List.of(),
            entry.optional("timeout", Seconds::parse).orElse(Duration.ofHours(1)),
            entry.list(
                "experiments",
                name ->
                    Names.choose("experiment", name, Registry.experiments(), Experiment::name)
                        .name()),
            entry.list(
                "against",
                name ->
                    Names.choose("program of ours", name, OwnPrograms.NAMES, Function.identity())));
    if (program.kind == Kind.COMPRESSOR && program.restore.isEmpty()) {
      throw entry.error("restore", "a compressor needs the command that restores the text");
    }
    if (program.kind == Kind.PARSER && program.format.isEmpty() && program.count.isEmpty()) {
      throw entry.error(
          "phrases", "a parser needs this key or format, so that its phrases can be counted");
    }
    return program;
  }

  private static List<String> words(YamlMap entry, String key, Path folder) throws IOException {
    List<String> words = new ArrayList<>(entry.list(key, Program::checked));
    if (words.stream().noneMatch(word -> word.contains("{input}")) || words.size() < 2) {
      throw entry.error(
          key, "expected a list of words with the input among them, like [xz, -c, \"{input}\"]");
    }
    if (words.get(0).contains("/")) {
      words.set(0, folder.resolve(words.get(0)).normalize().toString());
    }
    return List.copyOf(words);
  }

  private static String checked(String word) {
    PLACEHOLDER
        .matcher(word)
        .results()
        .forEach(
            found ->
                Names.choose("placeholder", found.group(1), PLACEHOLDERS, Function.identity()));
    return word;
  }

  private static Pattern countPattern(String text) {
    try {
      Pattern pattern = Pattern.compile(text, Pattern.MULTILINE);
      if (pattern.matcher("").groupCount() == 0) {
        throw new UsageException("put the number in parentheses, like 'z=(\\d+)'");
      }
      return pattern;
    } catch (java.util.regex.PatternSyntaxException e) {
      throw new UsageException("not a regular expression: " + e.getDescription());
    }
  }
}
