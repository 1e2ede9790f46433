package org.relz.experiments.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relz.experiments.measure.Task;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.frontend.jvm.Jvm;
import org.relz.parsers.Parser;

/**
 * The parsers of this program as external programs: {@code relz parse} commands, started the way a
 * user starts them. Their times can be compared fairly with those of a user's programs.
 */
public final class OwnPrograms {
  /** Follows a parser's name in the name of the program that runs it on one thread. */
  public static final String ONE_THREAD = "-one-thread";

  private OwnPrograms() {}

  /** Returns what the key {@code against} may name: each parser, on all threads or on one. */
  static List<String> names(Algorithms algorithms) {
    return algorithms.parsers().stream()
        .flatMap(parser -> Stream.of(parser.name(), parser.name() + ONE_THREAD))
        .toList();
  }

  /** Returns {@code relz parse} with a parser and its options, and then further words. */
  public static Program of(Variant variant, Algorithms algorithms, String... more)
      throws IOException {
    Parser parser = algorithms.parser(variant.algorithm());
    List<String> words = new ArrayList<>(List.of("-a", parser.name()));
    if (parser.usesReference()) {
      words.addAll(List.of("-l", "{ell}"));
    }
    for (Plugin plugin : algorithms.pluginOf(parser).stream().toList()) {
      words.addAll(List.of("--plugin", plugin.jar().toAbsolutePath().toString()));
    }
    variant.options().forEach((key, value) -> words.addAll(List.of("-P", key + "=" + value)));
    words.addAll(List.of(more));
    return parse(variant.name(), words);
  }

  /** Returns {@code relz parse} with no option. */
  public static Program byDefault() throws IOException {
    return parse("default", List.of());
  }

  private static Program parse(String name, List<String> options) throws IOException {
    String home = System.getProperty(Jvm.HOME, "");
    List<String> command =
        home.isEmpty()
            ? Jvm.command(List.of(), "org.relz.cli.Main")
            : new ArrayList<>(List.of(Path.of(home, "bin", "relz").toString()));
    command.addAll(List.of("parse", "{input}"));
    command.addAll(options);
    return new Program(
        name,
        Task.Kind.PARSE,
        command,
        Map.of(),
        "{output}",
        false,
        Optional.empty(),
        false,
        Optional.of(Pattern.compile(" phrases=(\\d+)")),
        List.of(),
        Duration.ofDays(1),
        List.of(),
        List.of());
  }
}
