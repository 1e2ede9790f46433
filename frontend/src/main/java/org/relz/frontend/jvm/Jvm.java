package org.relz.frontend.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts more JVMs like the one that {@code bin/relz} starts. */
public final class Jvm {
  /** The system property in which {@code bin/relz} names the folder that it lies in. */
  public static final String HOME = "relz.home";

  // The system property in which bin/relz gives the memory limit of its container, in bytes.
  private static final String MEMORY_LIMIT = "relz.memoryLimit";

  private Jvm() {}

  /** Returns the tuned flags of {@code jvm.options} and then the user's, which win. */
  public static List<String> flags(UserFlags user) throws IOException {
    List<String> flags = new ArrayList<>(user.keepCompatible(tunedFlags()));
    if (!user.words().isEmpty()) {
      // The JVM would ignore the user's mistyped flags too, so it gets only flags that it knows.
      flags.removeIf(flag -> flag.equals("-XX:+IgnoreUnrecognizedVMOptions") || !isKnown(flag));
    }
    String limit = System.getProperty(MEMORY_LIMIT);
    if (limit != null) {
      flags.addAll(List.of("-D" + MEMORY_LIMIT + "=" + limit, "-XX:MaxRAM=" + limit));
    }
    flags.add(UserFlags.SEPARATOR);
    flags.addAll(user.words());
    return flags;
  }

  /** Returns the limit of {@code ulimit -v} in bytes, if this process has one under Linux. */
  public static OptionalLong addressSpaceLimit() throws IOException {
    Path limits = Path.of("/proc/self/limits");
    Matcher limit =
        Pattern.compile("Max address space +(\\d{1,18}) ")
            .matcher(Files.isReadable(limits) ? Files.readString(limits) : "");
    return limit.find() ? OptionalLong.of(Long.parseLong(limit.group(1))) : OptionalLong.empty();
  }

  private static boolean isKnown(String flag) {
    if (!flag.startsWith("-XX:")) {
      return true;
    }
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm != null && vm.getVMOption(flag.replaceAll("^-XX:[+-]?|=.*", "")) != null;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private static List<String> tunedFlags() throws IOException {
    try (InputStream in = requireNonNull(Jvm.class.getResourceAsStream("jvm.options"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith("-"))
          .toList();
    }
  }

  /**
   * Returns a command line that runs a class of this program, ready for its arguments. The new JVM
   * gets the flags that the user gave this one, and after them {@code moreFlags}.
   */
  public static List<String> command(List<String> moreFlags, String main) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Zstandard needs this. The jar's manifest says the same, but counts only under java -jar.
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(flags(UserFlags.current()));
    command.addAll(moreFlags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    return command;
  }
}
