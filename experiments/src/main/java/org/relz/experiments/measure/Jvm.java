package org.relz.experiments.measure;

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

  /** Returns the tuned flags, which {@code bin/relz} reads from the same file. */
  public static List<String> flags() throws IOException {
    try (InputStream in = requireNonNull(Jvm.class.getResourceAsStream("jvm.options"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith("-"))
          .toList();
    }
  }

  /** Returns a command line that runs a class of this program, ready for its arguments. */
  public static List<String> command(List<String> moreFlags, String main) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags());
    command.addAll(moreFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    return command;
  }
}
