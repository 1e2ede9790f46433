package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.relz.cli.io.Arguments;
import org.relz.cli.io.Console;
import org.relz.frontend.command.Budget;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.input.UsageException;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/**
 * Makes {@code --memory} hold, which it does only in a JVM that was started with a matching heap
 * limit. {@code bin/relz} starts the JVM with the {@link #flags} for that. Under {@code java -jar}
 * it is too late to set them, so the command is run again in a child JVM.
 */
final class BoundedJvm {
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
    Optional<Budget> granted = Budget.ofThisJvm();
    if (granted.isPresent()) {
      if (granted.get().bytes() < budget.get().bytes()) {
        console.note(
            "ulimit -v has room for a budget of only " + granted.get().bytes() / Sizes.MIB + "MiB");
      }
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
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    if (Jvm.addressSpaceLimit().isPresent()) {
      // The C library would reserve 64 MiB of address space for each thread.
      builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    }
    Process child = builder.start();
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
    return budget.isEmpty() ? List.of() : budget.get().withinAddressSpace().jvmFlags(user);
  }

  private static Optional<Budget> budget(List<String> args) {
    // An experiment passes its budgets on to the JVMs of its jobs.
    if (!args.isEmpty() && args.get(0).equals("experiment")) {
      return Optional.empty();
    }
    return option(args, "--memory").flatMap(BoundedJvm::budget);
  }

  /** Returns the value of a long option, for what must be set up before a command is parsed. */
  static Optional<String> option(List<String> args, String name) {
    for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
      if (args.get(i).equals(name) && i + 1 < args.size()) {
        return Optional.of(args.get(i + 1));
      }
      if (args.get(i).startsWith(name + "=")) {
        return Optional.of(args.get(i).substring(name.length() + 1));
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
