package org.relz.experiments.external;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.codec.Sources;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.variants.Variant;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.PhraseFormat;

/**
 * A parser or compressor that runs as a process of its own.
 *
 * @param command the words of the command line, with placeholders such as {@code {input}}
 * @param options the default value of each option, which is a placeholder too
 * @param output the file that the command leaves, with placeholders
 * @param stdout whether the commands print their output instead of writing it
 * @param format the layout of the output, if it is a phrase file
 * @param bidirectional whether its phrases may copy from later text
 * @param count finds the number of phrases in what the command prints
 * @param restore the command that turns the output back into the text; may be empty
 * @param experiments the experiments that the program takes part in; an empty list means all
 * @param against the names of the {@link OwnPrograms} whose speed is compared with this program's
 */
public record Program(
    String name,
    Task.Kind kind,
    List<String> command,
    Map<String, String> options,
    String output,
    boolean stdout,
    Optional<PhraseFormat> format,
    boolean bidirectional,
    Optional<Pattern> count,
    List<String> restore,
    Duration timeout,
    List<String> experiments,
    List<String> against) {

  static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z][a-z0-9-]*)}");

  public boolean usesReference() {
    return uses("ell");
  }

  boolean uses(String placeholder) {
    return Stream.concat(command.stream(), restore.stream())
        .anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /** Returns what it declares, as a Java algorithm does. An option lists only its default. */
  public AlgorithmInfo info() {
    AlgorithmInfo info =
        AlgorithmInfo.of("")
            .withOptions(
                options.entrySet().stream()
                    .map(
                        each ->
                            AlgorithmOption.choice(
                                each.getKey(), each.getValue(), List.of(each.getValue()), ""))
                    .toArray(AlgorithmOption<?>[]::new));
    info = bidirectional ? info.asBidirectional() : info;
    return uses("memory") ? info.withMemory(AlgorithmInfo.Space.BUDGET, "") : info;
  }

  public boolean joins(String experiment) {
    return experiments.isEmpty() || experiments.contains(experiment);
  }

  /** Runs the program once on the text of a task, and checks its output. */
  public Measurement run(Task task) throws IOException {
    List<Sources> sources =
        task.kind() == Task.Kind.SOURCES ? List.of(Sources.values()) : List.of(Sources.OWN);
    Map<String, String> values = new HashMap<>(Variant.named(task.subject()).options());
    task.processBudget().ifPresent(bytes -> values.put("memory", Long.toString(bytes)));
    return Trial.run(this, task.text(), task.options(), values, sources);
  }

  /**
   * Returns the program's definition, with the size and date of each file that its commands name,
   * so that a rebuilt program is measured again.
   */
  public String identity() {
    return this
        + Stream.concat(command.stream(), restore.stream())
            .flatMap(Program::files)
            .map(file -> file + " " + file.length() + " " + file.lastModified())
            .collect(Collectors.joining("\n"));
  }

  /** Returns the files that a word may name: as a path, or as a command on the PATH. */
  private static Stream<File> files(String word) {
    Stream<String> folders =
        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator, -1));
    return (word.contains("/")
            ? Stream.of(new File(word))
            : folders.map(folder -> new File(folder, word)))
        .filter(File::isFile);
  }
}
