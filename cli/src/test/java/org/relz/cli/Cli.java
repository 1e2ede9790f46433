package org.relz.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relz.cli.io.Console;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.Parser;

/** The outcome of one run of the command, made in this process. */
record Cli(int status, String data, String err) {
  /** Runs a line of words. A word that starts with {@code @} names a file in the folder. */
  static Cli run(Path folder, String line) {
    return run(folder, line, new byte[0]);
  }

  static Cli run(Path folder, String line, byte[] input) {
    return run(folder, line, input, Algorithms.builtIn()::parsers);
  }

  /** Runs a line with other parsers for the regression check. */
  static Cli run(Path folder, String line, List<Parser> parsers) {
    return run(folder, line, new byte[0], () -> parsers);
  }

  private static Cli run(Path folder, String line, byte[] input, Supplier<List<Parser>> parsers) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status = Main.run(console, parsers, words(folder, line));
    return new Cli(status, out.toString(ISO_8859_1), err.toString(UTF_8));
  }

  static String[] words(Path folder, String line) {
    return Stream.of(line.split(" "))
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }

  /** Returns standard output, after checking that the run succeeded. */
  String out() {
    assertThat(status).as(err).isZero();
    return new String(bytes(), UTF_8);
  }

  byte[] bytes() {
    return data.getBytes(ISO_8859_1);
  }

  void assertFails(int expectedStatus, String cause) {
    assertThat(err).contains(cause).doesNotContain("Exception");
    assertThat(err.lines().count()).isLessThanOrEqualTo(2);
    assertThat(status).isEqualTo(expectedStatus);
  }
}
