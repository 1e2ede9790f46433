package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.frontend.command.Budget;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/**
 * Makes {@code --memory} hold, which it does only in a JVM that was started with a matching heap
 * limit. {@code bin/relz} starts the JVM with the {@link #flags} for that. Under {@code java -jar}
 * it is too late to set them, so the command is run again in a child JVM.
 */
final class BoundedJvm {
  // A system property that is true in a JVM which already has the flags of its budget.
  private static final String BOUNDED_PROPERTY = "relz.bounded";
  private static final String OPTION = "--memory";

  // A path such as /dev/fd/63, which a shell passes for <(...). Group 1 is the option before the
  // path, if any, and group 2 is the descriptor, which is 3 or more.
  private static final String DESCRIPTOR =
      "^(--[a-z-]+=|-[a-z]+=?|)/(?:dev|proc/self)/fd/([3-9]|\\d\\d+)$";

  private BoundedJvm() {}

  /**
   * Runs the command in a child JVM and returns its exit status. Returns nothing if this JVM can
   * run the command, because there is no budget or the heap is already bounded.
   */
  static OptionalInt relaunchIfNeeded(List<String> args, Console console) throws IOException {
    Optional<Budget> budget = budget(args);
    if (budget.isEmpty()) {
      return OptionalInt.empty();
    }
    if (Boolean.getBoolean(BOUNDED_PROPERTY)) {
      if (Runtime.getRuntime().maxMemory() > budget.get().heap()) {
        console.note(
            "warning: your JVM flags allow a larger heap than --memory does, and they win");
      }
      return OptionalInt.empty();
    }
    List<String> flags = new ArrayList<>(flags(args, UserFlags.current()));
    flags.add("-D" + Arguments.OWNER + "=" + ProcessHandle.current().pid());
    List<String> command = Jvm.command(flags, Main.class.getName());
    for (String word : args) {
      // A child inherits only descriptors 0 to 2. It opens any other as /proc/PARENT/fd/N.
      command.add(
          word.replaceFirst(DESCRIPTOR, "$1/proc/" + ProcessHandle.current().pid() + "/fd/$2"));
    }
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    return OptionalInt.of(child.onExit().join().exitValue());
  }

  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }

  /** Returns the JVM flags for the budget on a command line, except those that the user has set. */
  static List<String> flags(List<String> args, UserFlags user) throws IOException {
    Optional<Budget> budget = budget(args);
    if (budget.isEmpty()) {
      return List.of();
    }
    List<String> flags = new ArrayList<>(List.of("-D" + BOUNDED_PROPERTY + "=true"));
    flags.addAll(budget.get().jvmFlags(user));
    return flags;
  }

  private static Optional<Budget> budget(List<String> args) {
    // An experiment passes its budgets on to the JVMs of its jobs.
    if (!args.isEmpty() && args.get(0).equals("experiment")) {
      return Optional.empty();
    }
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (args.get(i).equals(OPTION) && i + 1 < args.size()) {
        return budget(args.get(i + 1));
      }
      if (args.get(i).startsWith(OPTION + "=")) {
        return budget(args.get(i).substring(OPTION.length() + 1));
      }
    }
    return Optional.empty();
  }

  private static Optional<Budget> budget(String size) {
    try {
      return Optional.of(Budget.parse(size));
    } catch (IOException | UsageException e) {
      // The command itself reports a bad budget.
      return Optional.empty();
    }
  }
}
