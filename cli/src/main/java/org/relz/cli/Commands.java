package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Optional;
import org.relz.cli.io.Console;
import org.relz.cli.io.Errors;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParseResult;

/** Runs a command line the same way for every program of ours. */
public final class Commands {
  private Commands() {}

  /** Returns the exit status, after reporting any failure. */
  public static int execute(CommandLine line, Console console, String... args) {
    line.setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, arguments) -> Errors.report(e, console))
        .setExecutionStrategy(parsed -> run(parsed, console));
    if (args.length == 0) {
      line.usage(line.getErr());
      return Errors.USAGE;
    }
    return line.execute(args);
  }

  private static int run(ParseResult parsed, Console console) {
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    InputSizes inputs =
        new InputSizes(
            command.matchedPositionals().stream()
                .flatMap(parameter -> parameter.originalStringValues().stream())
                .toList());
    Throwable failure;
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (ExecutionException e) {
      failure = Objects.requireNonNullElse(e.getCause(), e);
    } catch (VirtualMachineError e) {
      failure = e;
    }
    // Whatever went wrong after an input was cut short is only a symptom.
    Optional<EOFException> truncation = inputs.truncation();
    return Errors.report(truncation.isPresent() ? truncation.get() : failure, console);
  }
}
