package org.relz.experiments.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relz.experiments.lineup.Lineup;
import org.relz.experiments.lineup.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.frontend.jvm.Jvm;
import org.relz.parsers.Parser;

/**
 * The parsers of this program as external programs: {@code relz parse} commands, started the way a
 * user starts them. Their times can be compared fairly with those of a user's programs.
 */
public final class OwnPrograms {
  private static final String ONE_THREAD = "-one-thread";

  private OwnPrograms() {}

  /** Returns what the key {@code against} may name: each parser, on all threads or on one. */
  static List<String> names(Algorithms algorithms) {
    return algorithms.parsers().stream()
        .flatMap(parser -> Stream.of(parser.name(), parser.name() + ONE_THREAD))
        .toList();
  }

  /**
   * Returns a program for each parser of ours or of a plug-in. A baseline, and a parser on one
   * thread, are included only if one of the {@code peers} names it under {@code against}.
   */
  public static List<Program> of(Lineup lineup, List<Program> peers) throws IOException {
    List<String> rivals = peers.stream().flatMap(peer -> peer.against().stream()).toList();
    List<Program> programs = new ArrayList<>();
    for (Parser parser : lineup.parsers()) {
      Variant variant = Variant.named(parser.name());
      Parser plain = lineup.algorithms().parser(variant.algorithm());
      List<String> options = new ArrayList<>(List.of("-a", plain.name()));
      if (plain.usesReference()) {
        options.addAll(List.of("-l", "{ell}"));
      }
      for (Plugin plugin : lineup.algorithms().pluginOf(plain).stream().toList()) {
        options.addAll(List.of("--plugin", plugin.jar().toAbsolutePath().toString()));
      }
      variant.options().forEach((key, value) -> options.addAll(List.of("-P", key + "=" + value)));
      if (!Algorithms.isBaseline(plain.getClass()) || rivals.contains(plain.name())) {
        programs.add(parse(variant.name(), onThreads(options, "{threads}")));
      }
      if (rivals.contains(plain.name() + ONE_THREAD)) {
        Variant onOneThread = new Variant(plain.name() + ONE_THREAD, variant.options());
        programs.add(parse(onOneThread.name(), onThreads(options, "1")));
      }
    }
    return programs;
  }

  private static List<String> onThreads(List<String> options, String threads) {
    return Stream.concat(options.stream(), Stream.of("-t", threads)).toList();
  }

  /** Returns {@code relz parse} with one of our parsers, and further options. */
  public static Program with(Parser parser, String... options) throws IOException {
    List<String> all = new ArrayList<>(List.of("-a", parser.name()));
    all.addAll(List.of(options));
    return parse(parser.name(), onThreads(all, "{threads}"));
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
        Program.Kind.PARSER,
        command,
        "{output}",
        false,
        Optional.empty(),
        Optional.of(Pattern.compile(" phrases=(\\d+)")),
        List.of(),
        Duration.ofDays(1),
        List.of(),
        List.of());
  }
}
