package org.relz.frontend.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts more JVMs like the one that {@code bin/relz} starts. */
public final class Jvm {
  /** The system property in which {@code bin/relz} names the folder that it lies in. */
  public static final String HOME = "relz.home";

  private Jvm() {}

  /** Returns the tuned flags of {@code jvm.options} and then the user's, which win. */
  public static List<String> flags(UserFlags user) throws IOException {
    List<String> flags = new ArrayList<>(user.keepCompatible(tunedFlags()));
    flags.add(UserFlags.SEPARATOR);
    flags.addAll(user.words());
    return flags;
  }

  private static List<String> tunedFlags() throws IOException {
    try (InputStream in = requireNonNull(Jvm.class.getResourceAsStream("jvm.options"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith("-"))
          .toList();
    }
  }

  /**
   * Returns a command line that runs a class of this program, ready for its arguments. The new JVM
   * gets the flags that the user gave this one, and after them {@code moreFlags}.
   */
  public static List<String> command(List<String> moreFlags, String main) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags(UserFlags.current()));
    command.addAll(moreFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    return command;
  }
}
