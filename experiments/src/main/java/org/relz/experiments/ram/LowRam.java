package org.relz.experiments.ram;

import java.io.IOException;
import java.time.Duration;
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
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Job;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** Not in the paper: time and bytes read from disk, as RAM shrinks below the size of the text. */
public final class LowRam extends Experiment {
  private static final long GIB = 1024 * Sizes.MIB;
  private static final long LOWEST_LEVEL = GIB;
  private static final List<Long> LEVELS = List.of(2 * GIB, LOWEST_LEVEL);

  /** Leaves room in the lowest level for the JVM and for some page cache. */
  private static final long BUDGET = 256 * Sizes.MIB;

  private final Function<Run, Machine> machines;

  public LowRam() {
    this(run -> new LocalMachine(run.algorithms()));
  }

  LowRam(Function<Run, Machine> machines) {
    super(
        "low-ram",
        "Beyond the paper: less RAM than the text",
        "the parsers that keep to a budget, on a dataset of over 1 GiB",
        "Each parser that can keep to a memory budget parses the largest dataset that takes part, with a budget of 347 MiB, of which 256 MiB are working memory. Another process"
            + " holds all the machine's RAM except the stated amount, which the parser and the page cache must share. The text is"
            + " dropped from the page cache before every run, so it is read from disk at least once. "
            + " The phrases are counted but not checked, because a check would read the text again."
            + " A time-out gives lower bounds: the time limit, and the bytes read until then.",
        Columns.USUAL
            .timed()
            .and(Column.ALGORITHM, Column.BUDGET, Column.RAM_BYTES, Column.PHRASES)
            .and(Column.READ_BYTES, Column.AVAILABLE_BYTES, Column.LIMIT_SECONDS));
    this.machines = machines;
  }

  /** A large dataset whose size the catalog does not give may be large enough. */
  @Override
  public boolean wants(Dataset dataset) {
    return dataset.size().map(size -> size > LOWEST_LEVEL).orElse(dataset.large());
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
        run.parsers(any -> true).stream()
            .filter(parser -> parser.keepsToBudget() && parser.takesAllOptions())
            .map(parser -> Task.parse(data, parser.name()).withBudget(BUDGET))
            .toList();
    // All of it is one job, since the times are compared on one machine.
    if (!tasks.isEmpty()) {
      tasks.forEach(task -> run.noteUse(task.subject()));
      run.sweep(data, Subject.NONE).forEach(job -> measureIfLong(run, job, tasks));
    }
  }

  private void measureIfLong(Run run, Job job, List<Task> tasks) throws IOException {
    if (job.data().size() > LOWEST_LEVEL) {
      measureAllLevels(run, job, tasks);
    } else {
      for (Task task : tasks) {
        add(run, job, task, OptionalLong.empty(), skipped("the text is not longer than 1 GiB"));
      }
    }
  }

  private void measureAllLevels(Run run, Job job, List<Task> tasks) throws IOException {
    DatasetFile data = job.data();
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
        add(run, job, task, OptionalLong.empty(), parse);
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
          add(run, job, task, level, parse);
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
    try {
      return run.lab()
          .run(name() + ram, task, limit, true, isFirst -> machine.parse(task, level, limit));
    } catch (NotPossibleException e) {
      return skipped(String.valueOf(e.getMessage()));
    }
  }

  private static Measurement skipped(String reason) {
    return Measurement.of(Status.SKIPPED, reason);
  }

  private static void add(Run run, Job job, Task task, OptionalLong level, Measurement parse)
      throws IOException {
    job.add(
        parse,
        Row.empty()
            .with("algorithm", task.subject())
            .with("budget", task.budget())
            .with("ram_bytes", level)
            .with("limit_seconds", run.scale().lowRamLimit().toMillis() / 1e3));
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    Table measured = results.where(row -> Double.isFinite(row.number("available_bytes")));
    Function<Row, Spread> seconds =
        row -> Spread.of(row, Cells.timedOut(row) ? "limit_seconds" : "seconds");
    return figure(
        "Time and disk reads as RAM shrinks (not in the paper)",
        Cells.aboutTimes(results),
        measured,
        rows ->
            List.of(
                panel(rows, curves, "seconds", seconds),
                panel(rows, curves, "read from disk / n", row -> Spread.of(passes(row)))));
  }

  /** A run without a ballast is drawn at the RAM that the machine had available. */
  private static Figure.Panel panel(
      Table rows, Curves curves, String label, Function<Row, Spread> value) {
    double allRam = rows.max("available_bytes");
    return new Figure.Panel(
        Curves.title(rows),
        Figure.Axis.log("RAM in GiB"),
        Figure.Axis.log(label),
        curves.of(
            rows,
            row -> {
              double level = row.number("ram_bytes");
              double x = (Double.isNaN(level) ? allRam : level) / GIB;
              // A logarithmic axis has no place for a run that read nothing.
              Spread y = value.apply(row).median() > 0 ? value.apply(row) : Spread.of(Double.NaN);
              return Cells.timedOut(row)
                  ? Figure.Point.timeOut(x, y.median())
                  : new Figure.Point(Spread.of(x), y);
            }));
  }

  /** Returns how many times over the text was read from disk. */
  private static double passes(Row row) {
    return row.number("read_bytes") / row.number("n");
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<String> parsers = List.copyOf(results.groupBy("algorithm").keySet());
    return sheet(
        "Each parser with each amount of RAM. The bytes read are those of the first run. "
            + Cells.aboutTimes(results),
        results
            .sorted(Comparator.comparingInt(row -> parsers.indexOf(row.text("algorithm"))))
            .show(
                Column.DATASET,
                PARSER,
                Field.of(
                    "RAM",
                    row ->
                        Double.isNaN(row.number("ram_bytes")) ? "all" : Column.RAM_BYTES.cell(row)),
                Column.PHRASES,
                Column.SECONDS,
                Column.READ_BYTES,
                Field.fixed("Read / n", 1, LowRam::passes),
                Column.PEAK_BYTES.inMebibytes(),
                Column.RESIDENT_BYTES.inMebibytes(),
                Column.TEMP_BYTES,
                Column.STATUS));
  }
}
