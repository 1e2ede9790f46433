package org.relz.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.relz.experiments.input.UsageException;
import org.relz.experiments.measure.Jvm;

/** {@code --memory} holds only in a JVM whose heap was bounded at its start. This sees to that. */
public final class BoundedJvm {
  private static final String MARK = "relz.bounded";
  private static final String OPTION = "--memory";

  private BoundedJvm() {}

  /** Prints the JVM flags that a command line's budget calls for. {@code bin/relz} asks. */
  public static void main(String[] args) {
    System.out.println(String.join(" ", flags(args)));
  }

  /** Under {@code java -jar}, runs a command with a budget in a new JVM and returns its status. */
  static OptionalInt relaunchIfNeeded(String[] args) throws IOException {
    if (Boolean.getBoolean(MARK) || flags(args).isEmpty()) {
      return OptionalInt.empty();
    }
    List<String> command = Jvm.command(flags(args), Main.class.getName());
    for (String word : args) {
      // A child inherits only the standard streams, but can open the others through its parent.
      command.add(
          word.replaceFirst(
              "^/dev/fd/(?=\\d\\d+$)", "/proc/" + ProcessHandle.current().pid() + "/fd/"));
    }
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
    return OptionalInt.of(child.onExit().join().exitValue());
  }

  private static void stop(Process child) {
    child.destroy();
    child.onExit().join();
  }

  private static List<String> flags(String[] args) {
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      if (args[i].equals(OPTION) && i + 1 < args.length) {
        return flags(args[i + 1]);
      }
      if (args[i].startsWith(OPTION + "=")) {
        return flags(args[i].substring(OPTION.length() + 1));
      }
    }
    return List.of();
  }

  private static List<String> flags(String size) {
    try {
      // What one stage has freed goes back to the system before the next one is compiled.
      return List.of(
          "-Xmx" + Budget.parse(size).heap(), "-XX:-ShrinkHeapInSteps", "-D" + MARK + "=true");
    } catch (IOException | UsageException e) {
      // The command itself reports a bad budget.
      return List.of();
    }
  }
}
