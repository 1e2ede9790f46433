package org.relz.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;

/** Tells {@code bin/relz} the JVM's flags, when a budget or the user's flags bear on them. */
public final class LaunchFlags {
  private LaunchFlags() {}

  /**
   * Prints one flag on each line.
   *
   * @param args the two arguments of {@link UserFlags#of}, and then the command line
   */
  public static void main(String[] args) throws IOException {
    UserFlags user = UserFlags.of(args[0], args[1]);
    List<String> flags = new ArrayList<>(Jvm.flags(user));
    flags.addAll(BoundedJvm.flags(List.of(args).subList(2, args.length), user));
    flags.forEach(System.out::println);
  }
}
