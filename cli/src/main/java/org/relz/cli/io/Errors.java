package org.relz.cli.io;

import org.relz.frontend.command.Failures;

/** Reports a failure for a command that has to end the process itself. */
public final class Errors {
  private Errors() {}

  /** Prints the cause, and returns the exit status. */
  public static int report(Throwable failure, Console console) {
    return Failures.report(failure, console);
  }
}
