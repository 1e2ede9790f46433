package org.relz.frontend.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Runs a picocli command with the conventions of this project: UTF-8 output, and errors as {@link
 * Failures} reports them.
 */
public final class Commands {
  private Commands() {}

  /** Returns the exit status, after reporting any failure. */
  public static int execute(CommandLine line, StandardStreams console, String... args) {
    line.setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, arguments) -> Failures.report(e, console))
        .setExecutionStrategy(parsed -> run(parsed, console));
    if (args.length == 0) {
      line.usage(line.getErr());
      return Failures.USAGE;
    }
    return line.execute(args);
  }

  private static int run(ParseResult parsed, StandardStreams console) {
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    // Picocli lists a parameter once for each of its values.
    List<String> parameters =
        command.matchedPositionals().stream()
            .distinct()
            .flatMap(parameter -> parameter.originalStringValues().stream())
            .toList();
    refuseUnknownOptions(parsed, command.commandSpec().commandLine(), parameters);
    InputSizes inputs = new InputSizes(parameters);
    Throwable failure;
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (ExecutionException e) {
      failure = Objects.requireNonNullElse(e.getCause(), e);
    } catch (VirtualMachineError e) {
      failure = e;
    }
    return Failures.report(inputs.causeOf(failure), command.commandSpec(), console);
  }

  /** Picocli takes a word such as {@code -0} for a negative number, and so for a parameter. */
  private static void refuseUnknownOptions(
      ParseResult parsed, CommandLine command, List<String> parameters) {
    List<String> words = parsed.originalArgs();
    int afterDashes = words.contains("--") ? words.size() - words.indexOf("--") - 1 : 0;
    for (String word : parameters.subList(0, Math.max(0, parameters.size() - afterDashes))) {
      if (word.startsWith("-")
          && word.length() > 1
          && !command.isUnmatchedOptionsArePositionalParams()) {
        throw new ParameterException(command, "Unknown option: '" + word + "'");
      }
    }
  }
}
