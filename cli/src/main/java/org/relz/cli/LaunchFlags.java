package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/**
 * Prints the JVM flags for {@code bin/relz}. The script calls this only if there is a budget or the
 * user has flags of their own; otherwise it uses the tuned flags as they are.
 */
public final class LaunchFlags {
  private LaunchFlags() {}

  /**
   * Prints one flag on each line.
   *
   * @param args the two arguments of {@link UserFlags#of}, and then the command and those of its
   *     words that may give a budget: {@code --memory}, its value, and {@code --}
   */
  public static void main(String[] args) throws IOException {
    UserFlags user = UserFlags.of(args[0], args[1]);
    List<String> flags = new ArrayList<>(Jvm.flags(user));
    flags.addAll(BoundedJvm.flags(List.of(args).subList(2, args.length), user));
    flags.forEach(System.out::println);
  }
}
