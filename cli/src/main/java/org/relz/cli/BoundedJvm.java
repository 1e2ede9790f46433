package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relz.cli.io.Budget;
import org.relz.cli.io.Console;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/** {@code --memory} holds only in a JVM whose heap was bounded at its start. This sees to that. */
final class BoundedJvm {
  private static final String MARK = "relz.bounded";
  private static final String OPTION = "--memory";

  // A descriptor other than the standard three, alone or as the value of an option.
  private static final String DESCRIPTOR =
      "^(--[a-z-]+=|-[a-z]+=?|)/(?:dev|proc/self)/fd/([3-9]|\\d\\d+)$";

  private BoundedJvm() {}

  /** Under {@code java -jar}, runs a command with a budget in a new JVM and returns its status. */
  static OptionalInt relaunchIfNeeded(List<String> args, Console console) throws IOException {
    Optional<Budget> budget = budget(args);
    if (budget.isEmpty()) {
      return OptionalInt.empty();
    }
    if (Boolean.getBoolean(MARK)) {
      if (Runtime.getRuntime().maxMemory() > budget.get().heap()) {
        console.note(
            "warning: your JVM flags allow a larger heap than --memory does, and they win");
      }
      return OptionalInt.empty();
    }
    List<String> command = Jvm.command(flags(args, UserFlags.current()), Main.class.getName());
    for (String word : args) {
      // A child inherits only the standard streams, but can open the others through its parent.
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

  /** Returns the flags that a command line's budget calls for, but for those that the user sets. */
  static List<String> flags(List<String> args, UserFlags user) throws IOException {
    Optional<Budget> budget = budget(args);
    if (budget.isEmpty()) {
      return List.of();
    }
    List<String> flags = new ArrayList<>(List.of("-D" + MARK + "=true"));
    if (!user.ruleOutHeapLimit(budget.get().heap())) {
      flags.add("-Xmx" + budget.get().heap());
    }
    if (!user.words().contains("-XX:+ShrinkHeapInSteps")) {
      // What one stage has freed goes back to the system before the next one is compiled.
      flags.add("-XX:-ShrinkHeapInSteps");
    }
    return flags;
  }

  private static Optional<Budget> budget(List<String> args) {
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
