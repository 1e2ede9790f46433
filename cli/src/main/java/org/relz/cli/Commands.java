package org.relz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import picocli.CommandLine;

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
        .setExecutionExceptionHandler((e, command, parsed) -> Errors.report(e, console));
    if (args.length == 0) {
      line.usage(line.getErr());
      return Errors.USAGE;
    }
    try {
      return line.execute(args);
    } catch (VirtualMachineError e) {
      return Errors.report(e, console);
    }
  }
}
