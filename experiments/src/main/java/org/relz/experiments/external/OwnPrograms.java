package org.relz.experiments.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.relz.frontend.jvm.Jvm;

/** Our own parsers as external programs, started the way a user starts them. */
public final class OwnPrograms {
  /** What a peer can be set against. */
  static final List<String> NAMES =
      List.of("relz", "relz-one-thread", "lz", "relz-refined", "relz-adaptive");

  private OwnPrograms() {}

  public static List<Program> all() throws IOException {
    return List.of(
        parse("relz", "-a", "relz", "-l", "{ell}"),
        parse("relz-one-thread", "-a", "relz", "-l", "{ell}", "-t", "1"),
        parse("lz", "-a", "lz"),
        parse("relz-refined", "-a", "relz-refined", "-l", "{ell}"),
        parse("relz-adaptive", "-a", "relz-adaptive"));
  }

  /** Returns {@code relz parse} with no option. */
  public static Program byDefault() throws IOException {
    return parse("default");
  }

  private static Program parse(String name, String... options) throws IOException {
    String home = System.getProperty(Jvm.HOME, "");
    List<String> command =
        home.isEmpty()
            ? Jvm.command(List.of(), "org.relz.cli.Main")
            : new ArrayList<>(List.of(Path.of(home, "bin", "relz").toString()));
    command.addAll(List.of("parse", "{input}"));
    command.addAll(List.of(options));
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
