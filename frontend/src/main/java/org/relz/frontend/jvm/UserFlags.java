package org.relz.frontend.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relz.frontend.input.Sizes;

/**
 * The JVM flags that the user chose. They follow the tuned flags on a command line, where the last
 * value of a flag counts. A tuned flag that would still defeat one of them is left out.
 */
public record UserFlags(List<String> words) {
  /** Stands between the tuned flags and the user's, so that a JVM can tell them apart. */
  static final String SEPARATOR = "-Drelz.userFlagsFollow";

  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");
  private static final Pattern FLAG_FILE = Pattern.compile("(?:@|-XX:VMOptionsFile=)(.+)");
  private static final String SIZE = "(\\d{1,18}|\\d{1,9}[kKmM]|\\d{1,6}[gGtT])";
  private static final String MAXIMUM_HEAP = "(?:-Xmx|-XX:MaxHeapSize=)";
  private static final String INITIAL_HEAP = "(?:-Xms|-XX:InitialHeapSize=|-XX:MinHeapSize=)";
  private static final String OTHER_COLLECTOR =
      "-XX:(\\+Use(Parallel|G1|Z|Shenandoah|Epsilon)GC|-UseSerialGC|\\+AggressiveHeap)";

  // Flags that tune the JVM. Repeating one is harmless, unlike repeating -javaagent, which would
  // load the agent twice.
  private static final String TUNING = "-X(?!run|debug|bootclasspath).*|-verbose.*";

  // Flags that open a port, for a debugger or JMX. A child JVM could not open the same port.
  private static final String LISTENER =
      "(-agentlib:jdwp|-Xrunjdwp|-Dcom\\.sun\\.management\\.jmxremote).*";

  /**
   * Returns the flags for a JVM that {@code bin/relz} starts.
   *
   * @param inherited the content of the variables that a JVM reads by itself, such as {@code
   *     JAVA_TOOL_OPTIONS}. The JVM reads them before its command line, where the tuned flags would
   *     override them, so their tuning flags are repeated after the tuned ones.
   * @param given the value of {@code RELZ_JAVA_OPTS}
   */
  public static UserFlags of(String inherited, String given) throws IOException {
    List<String> words = new ArrayList<>(expand(split(inherited)));
    words.removeIf(word -> !word.matches(TUNING));
    words.addAll(split(given));
    return new UserFlags(words);
  }

  /** Returns the flags that the user gave this JVM, for the JVMs that it starts. */
  public static UserFlags current() {
    List<String> all = ManagementFactory.getRuntimeMXBean().getInputArguments();
    int separator = all.indexOf(SEPARATOR);
    // Without the separator this JVM was started by java -jar, and RELZ_JAVA_OPTS is still unread.
    List<String> words =
        new ArrayList<>(separator < 0 ? split(variable("RELZ_JAVA_OPTS")) : List.of());
    words.addAll(all.subList(separator + 1, all.size()));
    List<String> inherited =
        split(JVM_VARIABLES.stream().map(UserFlags::variable).collect(joining(" ")));
    // A child reads the JVM's variables itself. Only their tuning flags are repeated, so that they
    // come after the tuned flags and win.
    words.removeIf(
        word -> word.matches(LISTENER) || (inherited.contains(word) && !word.matches(TUNING)));
    return new UserFlags(words);
  }

  /** Returns the flags that can change a time or a peak of memory. */
  public List<String> tuning() {
    return words.stream().filter(word -> word.matches(TUNING)).distinct().toList();
  }

  /**
   * Tells whether a maximum heap of so many bytes cannot be set, because the user has set their own
   * maximum or a larger initial heap.
   */
  public boolean ruleOutHeapLimit(long bytes) throws IOException {
    List<String> flags = expand(words);
    return has(flags, MAXIMUM_HEAP + ".*") || size(flags, INITIAL_HEAP).orElse(0) > bytes;
  }

  /** Returns the tuned flags that agree with the user's. */
  List<String> keepCompatible(List<String> tuned) throws IOException {
    List<String> flags = expand(words);
    return tuned.stream().filter(flag -> !conflicts(flag, flags)).toList();
  }

  private static boolean conflicts(String tuned, List<String> flags) {
    boolean otherCollector = has(flags, OTHER_COLLECTOR);
    long tunedSize = size(List.of(tuned), "-Xm[ns]").orElse(0);
    boolean smallHeap = size(flags, MAXIMUM_HEAP).orElse(Long.MAX_VALUE) <= 2 * tunedSize;
    // The switch is on the name of the flag without its value: -Xmn8m becomes -Xmn.
    return switch (tuned.replaceFirst("=?\\d\\w*$", "")) {
      case "-XX:+UseSerialGC", "-XX:MinHeapFreeRatio" -> otherCollector;
      case "-Xmn" -> otherCollector || smallHeap || has(flags, "-XX:(NewRatio|(Max)?NewSize)=.*");
      case "-Xms" ->
          otherCollector
              || smallHeap
              || has(flags, "-Xmn.*|-XX:(InitialRAM\\w+|MinHeapSize|NewSize)=.*");
      case "-XX:MaxRAMPercentage" -> has(flags, "-XX:MaxRAMFraction=.*");
      case "-XX:+UseTransparentHugePages" -> has(flags, "-XX:\\+UseLargePages");
      default -> false;
    };
  }

  private static boolean has(List<String> flags, String pattern) {
    return flags.stream().anyMatch(flag -> flag.matches(pattern));
  }

  /**
   * Returns the size in the last flag that consists of {@code prefix}, a regular expression, and a
   * size.
   */
  private static OptionalLong size(List<String> flags, String prefix) {
    return flags.stream()
        .map(Pattern.compile(prefix + SIZE)::matcher)
        .filter(Matcher::matches)
        .mapToLong(flag -> Sizes.parse(flag.group(1)))
        .reduce((earlier, later) -> later);
  }

  /** Replaces each file of flags by its words. A missing file is left for the JVM to report. */
  private static List<String> expand(List<String> words) throws IOException {
    List<String> flags = new ArrayList<>();
    for (String word : words) {
      Matcher file = FLAG_FILE.matcher(word);
      if (file.matches() && Files.isRegularFile(Path.of(file.group(1)))) {
        String text = Files.readString(Path.of(file.group(1)), ISO_8859_1);
        flags.addAll(split(text.replaceAll("#.*", "")));
      } else {
        flags.add(word);
      }
    }
    return flags;
  }

  /** Splits at white space outside quotes, and removes the quotes, as the JVM does. */
  private static List<String> split(String text) {
    return Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++")
        .matcher(text)
        .results()
        .map(word -> word.group().replaceAll("([\"'])(.*?)\\1", "$2"))
        .toList();
  }

  private static String variable(String name) {
    return Objects.toString(System.getenv(name), "");
  }
}
