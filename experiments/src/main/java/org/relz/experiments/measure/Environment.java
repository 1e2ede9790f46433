package org.relz.experiments.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.jvm.UserFlags;

/**
 * The code and the machine with which measurements are taken.
 *
 * @param code the {@link CodeVersion}
 * @param jdk the JVM's name and version, and the flags with which the user tunes it
 * @param memory the bytes of RAM, which bound a job without a budget
 */
public record Environment(String code, String jdk, String cpu, int cores, long memory) {
  public static Environment current() throws IOException {
    Runtime runtime = Runtime.getRuntime();
    List<String> jdk =
        new ArrayList<>(List.of(System.getProperty("java.vm.name"), Runtime.version().toString()));
    jdk.addAll(UserFlags.current().tuning());
    return new Environment(
        CodeVersion.of(System.getProperty("java.class.path")),
        String.join(" ", jdk),
        processor(),
        runtime.availableProcessors(),
        ram());
  }

  /** Returns the bytes of RAM of this machine, or of its container. */
  public static long ram() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
  }

  /** Names the kind of machine. Times from different kinds cannot be compared. */
  public static String machine(String cpu, String cores, String jdk) {
    // The JVM's name comes before its version, and may hold a number too: "OpenJDK 64-Bit Server".
    Matcher release = Pattern.compile(" (\\d++)(?!-Bit)").matcher(jdk);
    return cpu + ", " + cores + " cores" + (release.find() ? ", Java " + release.group(1) : "");
  }

  public String machine() {
    return machine(cpu, Integer.toString(cores), jdk);
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    Matcher name =
        Pattern.compile("model name\\s*:\\s*(.+)")
            .matcher(Files.isReadable(info) ? Files.readString(info, ISO_8859_1) : "");
    return name.find() ? name.group(1).strip() : System.getProperty("os.arch");
  }
}
