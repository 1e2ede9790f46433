import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What {@code mvn exec:java -Dexp=NAME} runs, straight from this source file. It hands over to
 * {@code bin/relz}, which builds what is stale and starts a JVM with the right flags.
 */
public final class RunExperiment {
  private RunExperiment() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = Path.of(args[0], "bin", "relz").toString();
    List<String> command = new ArrayList<>(List.of("bash", launcher, "experiment"));
    for (String option :
        List.of(
            "suite",
            "dataset",
            "unpack",
            "raw",
            "fasta",
            "out",
            "catalog",
            "local",
            "programs",
            "algorithms",
            "memory",
            "threads",
            "seeds",
            "repeats",
            "shard",
            "timed-size",
            "timeout",
            "fresh")) {
      String value = System.getProperty(option);
      if (value != null) {
        command.add("--" + option + "=" + value);
      }
    }
    if (System.getProperty("l") != null) {
      command.add("-l=" + System.getProperty("l"));
    }
    // A property can be given only once, so one property holds all values of a repeated option.
    String jars = System.getProperty("plugin", "");
    for (String jar : new File(jars).isFile() ? List.of(jars) : split(jars, ",")) {
      command.add("--plugin=" + jar);
    }
    // Commas separate the values of a sweep, so assignments are separated by spaces or semicolons.
    for (String assignment : split(System.getProperty("P", ""), ";|(?<![,=\\s])\\s+(?![,=\\s])")) {
      command.add("-P=" + assignment);
    }
    command.addAll(List.of("--", System.getProperty("exp", "")));
    Process relz = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(relz::destroy));
    if (relz.waitFor() != 0) {
      // The cause is on the screen already; an exception would bury it under Maven's own report.
      System.exit(relz.exitValue());
    }
  }

  private static List<String> split(String list, String separator) {
    List<String> items = new ArrayList<>();
    for (String item : list.split(separator)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    return items;
  }
}
