package org.relz.experiments.external;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.relz.experiments.measure.Task;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Seconds;
import org.relz.frontend.input.TextFiles;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.input.YamlMap;
import org.relz.parsers.PhraseFormat;

/** Reads a YAML file of external programs. */
public final class ProgramReader {
  private static final List<String> PLACEHOLDERS =
      List.of("input", "output", "ell", "threads", "memory");

  private final Path folder;
  private final List<String> ownPrograms;
  private final List<String> experiments;

  private ProgramReader(Path folder, List<String> ownPrograms, List<String> experiments) {
    this.folder = folder;
    this.ownPrograms = ownPrograms;
    this.experiments = experiments;
  }

  /**
   * Returns the programs of a file.
   *
   * @param algorithms the algorithms, whose names no program may take and which {@code against} may
   *     name
   * @param experiments the names that the key {@code experiments} may list
   */
  public static List<Program> read(Path file, Algorithms algorithms, List<String> experiments)
      throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    List<String> ownPrograms = OwnPrograms.names(algorithms);
    ProgramReader reader = new ProgramReader(folder, ownPrograms, experiments);
    Set<String> names = new HashSet<>(ownPrograms);
    algorithms.compressors().forEach(compressor -> names.add(compressor.name()));
    List<Program> programs = new ArrayList<>();
    YamlMap root = YamlMap.parse(TextFiles.read(file), file.toString(), "programs");
    for (YamlMap entry :
        root.maps(
            "programs",
            "name",
            "kind",
            "command",
            "options",
            "output",
            "stdout",
            "format",
            "bidirectional",
            "phrases",
            "restore",
            "timeout",
            "experiments",
            "against")) {
      if (!names.add(entry.text("name"))) {
        throw entry.error("name", "'" + entry.text("name") + "' is taken");
      }
      programs.add(reader.program(entry));
    }
    return programs;
  }

  private Program program(YamlMap entry) throws IOException {
    Map<String, String> options = options(entry);
    UnaryOperator<String> checked = word -> withKnownPlaceholders(word, options.keySet());
    Program program =
        new Program(
            entry.text("name"),
            entry.get("kind", ProgramReader::kind),
            words(entry, "command", checked),
            options,
            entry.optional("output", checked).orElse("{output}"),
            entry.flag("stdout"),
            entry.optional(
                "format", format -> Names.choose("format", format, PhraseFormat.values())),
            entry.flag("bidirectional"),
            entry.optional("phrases", ProgramReader::countPattern),
            entry.has("restore") ? words(entry, "restore", checked) : List.of(),
            entry.optional("timeout", Seconds::parse).orElse(Duration.ofHours(1)),
            entry.list(
                "experiments",
                name -> Names.choose("experiment", name, experiments, Function.identity())),
            entry.list(
                "against",
                name -> Names.choose("program of ours", name, ownPrograms, Function.identity())));
    if (program.kind() == Task.Kind.COMPRESS && program.restore().isEmpty()) {
      throw entry.error("restore", "a compressor needs the command that restores the text");
    }
    if (program.kind() == Task.Kind.PARSE
        && program.format().isEmpty()
        && program.count().isEmpty()) {
      throw entry.error(
          "phrases", "a parser needs this key or format, so that its phrases can be counted");
    }
    for (String option : options.keySet()) {
      if (!program.uses(option)) {
        throw entry.error("options", "no command has the placeholder {" + option + "}");
      }
    }
    return program;
  }

  private static Map<String, String> options(YamlMap entry) throws IOException {
    Map<String, String> options = entry.pairs("options");
    for (String name : options.keySet()) {
      if (PLACEHOLDERS.contains(name) || !Program.PLACEHOLDER.matcher("{" + name + "}").matches()) {
        throw entry.error(
            "options",
            "'%s' is no name for an option; use lower-case letters, digits and '-', and none of: %s"
                .formatted(name, String.join(", ", PLACEHOLDERS)));
      }
    }
    if (!options.isEmpty() && entry.text("name").contains("(")) {
      throw entry.error(
          "name", "options follow the name in parentheses, so it may have none itself");
    }
    return options;
  }

  private static Task.Kind kind(String typed) {
    String kind =
        Names.choose(
            "kind",
            typed.toLowerCase(Locale.ROOT),
            List.of("parser", "compressor"),
            Function.identity());
    return kind.equals("parser") ? Task.Kind.PARSE : Task.Kind.COMPRESS;
  }

  private List<String> words(YamlMap entry, String key, UnaryOperator<String> checked)
      throws IOException {
    List<String> words = new ArrayList<>(entry.list(key, checked));
    if (words.stream().noneMatch(word -> word.contains("{input}")) || words.size() < 2) {
      throw entry.error(
          key, "expected a list of words with the input among them, like [xz, -c, \"{input}\"]");
    }
    if (words.get(0).contains("/")) {
      words.set(0, folder.resolve(words.get(0)).normalize().toString());
    }
    // The program runs in a scratch folder, so a script or a file of settings needs its whole path.
    String output = entry.optional("output", Function.identity()).orElse("");
    words.replaceAll(
        word -> !word.equals(output) && isBeside(word) ? folder.resolve(word).toString() : word);
    return List.copyOf(words);
  }

  /** A word without a dot or a slash is more likely a subcommand, even if a file has that name. */
  private boolean isBeside(String word) {
    return (word.contains(".") || word.contains("/")) && new File(folder.toFile(), word).isFile();
  }

  /** Braces around anything but letters, as in a regular expression, need not be a placeholder. */
  private static String withKnownPlaceholders(String word, Set<String> options) {
    List<String> known = Stream.concat(PLACEHOLDERS.stream(), options.stream()).toList();
    Program.PLACEHOLDER
        .matcher(word)
        .results()
        .map(found -> found.group(1))
        .filter(name -> name.matches("[a-z]+"))
        .forEach(name -> Names.choose("placeholder", name, known, Function.identity()));
    return word;
  }

  private static Pattern countPattern(String text) {
    try {
      Pattern pattern = Pattern.compile(text, Pattern.MULTILINE);
      if (pattern.matcher("").groupCount() == 0) {
        throw new UsageException("put the number in parentheses, like 'z=(\\d+)'");
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new UsageException("not a regular expression: " + e.getDescription());
    }
  }
}
