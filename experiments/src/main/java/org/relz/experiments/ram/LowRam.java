package org.relz.experiments.ram;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.Sha256;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/** Not in the paper: time and bytes read from disk, as RAM shrinks below the size of the text. */
public final class LowRam implements Experiment {
  private static final long GIB = 1024 * Sizes.MIB;
  private static final long LOWEST_LEVEL = GIB;
  private static final List<Long> LEVELS = List.of(2 * GIB, LOWEST_LEVEL);

  /** Leaves room in the lowest level for the JVM and for some page cache. */
  private static final long BUDGET = 256 * Sizes.MIB;

  private final Function<Run, Machine> machines;

  public LowRam() {
    this(run -> new LocalMachine(pluginJars(run)));
  }

  LowRam(Function<Run, Machine> machines) {
    this.machines = machines;
  }

  @Override
  public String name() {
    return "low-ram";
  }

  @Override
  public String title() {
    return "Beyond the paper: less RAM than the text";
  }

  @Override
  public String about() {
    return "Each parser that can keep to a memory budget parses the largest dataset that takes part, with a budget of 347 MiB, of which 256 MiB are working memory. Another process"
        + " holds all the machine's RAM except the stated amount, which the parser and the page cache must share. The text is"
        + " dropped from the page cache before every run, so it is read from disk at least once. Each time is of one run."
        + " The phrases are counted but not checked, because a check would read the text again."
        + " A time-out gives lower bounds: the time limit, and the bytes read until then.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "n",
        "algorithm",
        "budget",
        "ram_bytes",
        "available_bytes",
        "phrases",
        "seconds",
        "read_bytes",
        "peak_bytes",
        "resident_bytes",
        "limit_seconds",
        "status",
        "detail");
  }

  /** A large dataset whose size the catalog does not give may be large enough. */
  @Override
  public boolean wants(Dataset dataset) {
    return dataset.size().map(size -> size > LOWEST_LEVEL).orElse(dataset.large());
  }

  @Override
  public String scope() {
    return "the parsers that keep to a budget, on a dataset of over 1 GiB";
  }

  @Override
  public void run(Run run) throws IOException {
    Optional<DatasetFile> largest =
        run.datasets().stream().max(Comparator.comparingLong(DatasetFile::size));
    if (largest.isEmpty()) {
      return;
    }
    DatasetFile data = largest.get();
    List<Task> tasks =
        run.parsers().stream()
            .filter(parser -> parser.algorithmInfo().space() == AlgorithmInfo.Space.BUDGET)
            .map(Parser::name)
            .map(parser -> Task.parse(data, parser).withBudget(BUDGET))
            .toList();
    // All of it is one job, since the times are compared on one machine.
    if (!tasks.isEmpty()) {
      run.sweep(data, tasks.stream().map(Task::subject).toArray(String[]::new))
          .forEach(setting -> measureIfLong(run, data, tasks));
    }
  }

  private void measureIfLong(Run run, DatasetFile data, List<Task> tasks) throws IOException {
    if (data.size() > LOWEST_LEVEL) {
      measureAllLevels(run, data, tasks);
    } else {
      for (Task task : tasks) {
        add(run, data, task, OptionalLong.empty(), skipped("the text is not longer than 1 GiB"));
      }
    }
  }

  private void measureAllLevels(Run run, DatasetFile data, List<Task> tasks) throws IOException {
    run.log(
        data,
        "this experiment will hold all but 1 GiB of the machine's RAM, in a process that ends with it."
            + " Other programs may slow down meanwhile. Ctrl-C frees the RAM at once");
    // The lab's idle worker holds memory from earlier jobs, which it might free in mid-run.
    run.lab().close();
    Set<Task> cannotFinish = new HashSet<>();
    try (Machine machine = machines.apply(run)) {
      for (Task task : tasks) {
        Measurement parse = measure(run, machine, data, task, OptionalLong.empty());
        add(run, data, task, OptionalLong.empty(), parse);
        if (!parse.status().finished() && parse.status() != Status.SKIPPED) {
          cannotFinish.add(task);
        }
      }
      for (long bytes : LEVELS.stream().filter(level -> level < data.size()).toList()) {
        OptionalLong level = OptionalLong.of(bytes);
        for (Task task : tasks) {
          Measurement parse =
              cannotFinish.contains(task)
                  ? skipped("it did not finish with all the RAM")
                  : measure(run, machine, data, task, level);
          add(run, data, task, level, parse);
        }
      }
    }
  }

  /** Takes a measurement, unless the journal has it from an earlier run. */
  private Measurement measure(
      Run run, Machine machine, DatasetFile data, Task task, OptionalLong level)
      throws IOException {
    String ram = level.isPresent() ? Sizes.format(level.getAsLong()) + " of RAM" : "all the RAM";
    run.log(data, task.subject() + " with " + ram);
    Duration limit = run.scale().lowRamLimit();
    List<String> key = new ArrayList<>(List.of(name(), data.sha256(), task.subject(), ram));
    for (Path jar : pluginJars(run)) {
      key.add(Sha256.of(jar));
    }
    try {
      return run.lab().once(String.join("\n", key), limit, () -> machine.parse(task, level, limit));
    } catch (NotPossibleException e) {
      return skipped(String.valueOf(e.getMessage()));
    }
  }

  private static List<Path> pluginJars(Run run) {
    return run.parsers().stream()
        .flatMap(parser -> run.pluginJar(parser).stream())
        .distinct()
        .toList();
  }

  private static Measurement skipped(String reason) {
    return Measurement.of(Status.SKIPPED, reason);
  }

  private static void add(
      Run run, DatasetFile data, Task task, OptionalLong level, Measurement parse)
      throws IOException {
    run.add(
        data,
        parse,
        Row.empty()
            .with("algorithm", task.subject())
            .with("budget", task.budget())
            .with("ram_bytes", level)
            .with("limit_seconds", run.scale().lowRamLimit().toMillis() / 1e3));
  }

  @Override
  public List<Figure> figures(Table results) {
    return LowRamCharts.figures(name(), results);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(LowRamCharts.sheet(name(), results));
  }
}
