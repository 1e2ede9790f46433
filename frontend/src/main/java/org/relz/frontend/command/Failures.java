package org.relz.frontend.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.relz.frontend.files.NamedOutput.ClosedPipeException;
import org.relz.frontend.input.BadInputException;
import org.relz.frontend.input.UsageException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.io.ByteNames;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Turns every failure into a line that names its cause, and an exit status. */
public final class Failures {
  public static final int FAILURE = 1;
  public static final int USAGE = 2;

  // 128 + SIGPIPE: what a shell reports for gzip or any other program whose pipe was closed.
  public static final int CLOSED_PIPE = 141;

  private Failures() {}

  /** Reports a failure with advice that suits any command, and returns the exit status. */
  public static int report(Throwable failure, StandardStreams console) {
    return report(failure, CommandSpec.create(), console);
  }

  /**
   * Prints the cause on standard error, and returns the exit status. The advice names only options
   * that {@code command} has. A closed pipe prints nothing.
   */
  public static int report(Throwable failure, CommandSpec command, StandardStreams console) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ClosedPipeException) {
        return CLOSED_PIPE;
      }
    }
    if (failure instanceof ParameterException e) {
      Throwable cause = e.getCause();
      boolean knowsMore = cause instanceof UsageException || cause instanceof InvalidPathException;
      console.note(describe(cause != null && knowsMore ? cause : e, command));
      console
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return USAGE;
    }
    console.note(describe(failure, command) + (failure instanceof IOException ? folderHint() : ""));
    if (System.getenv("RELZ_DEBUG") != null) {
      failure.printStackTrace(console.err());
    }
    return failure instanceof UsageException ? USAGE : FAILURE;
  }

  /** The JVM resolves a relative path against the current folder's name as it has decoded it. */
  private static String folderHint() {
    return System.getProperty("user.dir").contains("\ufffd")
        ? "; the current folder's name is not valid UTF-8, or the locale is not a UTF-8 one,"
            + " so Java cannot use relative paths here"
        : "";
  }

  private static String describe(Throwable failure, CommandSpec command) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UncheckedIOException e) {
      return describe(requireNonNull(e.getCause()), command);
    } else if (failure instanceof NoSuchFileException e) {
      return e.getFile() + ": no such file";
    } else if (failure instanceof AccessDeniedException e) {
      return e.getFile() + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException e) {
      return e.getFile()
          + " already exists; "
          + Objects.toString(e.getReason(), "choose another name");
    } else if (failure instanceof InvalidPathException e) {
      return "cannot use the path "
          + e.getInput()
          + (ByteNames.isUtf8(e.getInput())
              ? "; for accents, set a UTF-8 locale such as LC_ALL=C.UTF-8"
              : ": the name is not valid UTF-8, so Java cannot open it;"
                  + " rename it, or use standard input and output");
    } else if (failure instanceof LimitExceededException e) {
      return e.memoryNeeded().isPresent()
          ? message + "; it needs " + Budget.flagFor(e.memoryNeeded().getAsLong())
          : message;
    } else if (failure instanceof OutOfMemoryError) {
      return message.contains("native thread")
          ? "cannot start another thread; use fewer threads, or raise ulimit -u or ulimit -v"
          : "out of memory; " + moreMemory(command);
    } else if (failure instanceof IOException && message.contains("Map failed")) {
      return "no address space is left to map the text; raise ulimit -v by the text's length";
    } else if (failure instanceof IOException) {
      return message.contains("No space left") ? message + "; " + moreDisk(command) : message;
    } else if (failure instanceof UsageException
        || failure instanceof ParameterException
        || failure instanceof BadInputException) {
      return message;
    }
    return "internal error: " + failure + "; set RELZ_DEBUG=1 for details";
  }

  private static String moreMemory(CommandSpec command) {
    OptionSpec memory = command.findOption("--memory");
    // A list of budgets is for the jobs of an experiment, and not for this process.
    if (memory == null || memory.isMultiValue()) {
      return "give the JVM a larger heap with -Xmx";
    }
    if (memory.originalStringValues().isEmpty()) {
      return "set a budget with --memory, or give the JVM a larger heap";
    }
    return Budget.ofThisJvm()
            .filter(own -> own.working() < Runtime.getRuntime().maxMemory())
            .isPresent()
        ? "the job needs a larger budget"
        : "the JVM's heap is too small for the budget; give it a larger one with -Xmx";
  }

  private static String moreDisk(CommandSpec command) {
    List<String> options =
        Stream.of("-o", "--out", "--temp-dir").filter(command.optionsMap()::containsKey).toList();
    return "free some space"
        + (options.isEmpty()
            ? ""
            : ", or point " + String.join(" or ", options) + " at another disk");
  }
}
