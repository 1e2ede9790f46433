package org.relz.frontend.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An error advises only options that the command has, and that the user has not given. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-t -o --temp-dir | free some space, or point -o or --temp-dir at another disk",
        "-t --temp-dir | free some space, or point --temp-dir at another disk",
        "-t --out | free some space, or point --out at another disk",
        "-t | free some space"
      })
  void onAFullDisk(String options, String advice) {
    Callable<Integer> work =
        () -> {
          throw new IOException("No space left");
        };
    assertThat(error(work, options, "-t=1")).isEqualTo("relz: No space left; " + advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-t --memory | -t=1 | set a budget with --memory, or give the JVM a larger heap",
        "-t --memory | --memory=1g | the JVM's heap is too small for the budget; give it a larger one with -Xmx",
        "-t | -t=1 | give the JVM a larger heap with -Xmx"
      })
  void onAFullHeap(String options, String given, String advice) {
    Callable<Integer> work =
        () -> {
          throw new OutOfMemoryError("Java heap space");
        };
    assertThat(error(work, options, given)).isEqualTo("relz: out of memory; " + advice);
  }

  private static String error(Callable<Integer> work, String options, String given) {
    CommandSpec command = CommandSpec.wrapWithoutInspection(work);
    for (String name : options.split(" ", -1)) {
      command.addOption(OptionSpec.builder(name).type(String.class).build());
    }
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    StandardStreams console =
        new StandardStreams(
            OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), false);
    Commands.execute(new CommandLine(command), console, given);
    return err.toString(UTF_8).strip();
  }
}
