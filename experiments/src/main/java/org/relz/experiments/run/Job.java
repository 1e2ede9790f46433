package org.relz.experiments.run;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.ReferenceStrategy;

/** One combination of the values of a {@link Sweep}'s variables. A job is immutable. */
public final class Job {
  private final Sweep sweep;
  // The subject with all the options that it runs with, which its name in the rows may leave out.
  private final Variant variant;
  private final long length;
  // Applies the values of the variables to a task that has its final length.
  private final Function<Task, Task> setting;
  private final Row cells;

  Job(Sweep sweep) {
    this(sweep, Variant.named(sweep.subject.name()), sweep.data.size(), task -> task, Row.empty());
  }

  private Job(Sweep sweep, Variant variant, long length, Function<Task, Task> setting, Row cells) {
    this.sweep = sweep;
    this.variant = variant;
    this.length = length;
    this.setting = setting;
    this.cells = cells;
  }

  /** Returns this job on the first bytes of its dataset. */
  public Job onPrefix(long bytes) {
    return new Job(sweep, variant, bytes, setting, cells);
  }

  /** Sets those of the options that are not set yet. */
  Job withDefaults(Map<String, String> defaults) {
    Map<String, String> options = new HashMap<>(defaults);
    options.putAll(variant.options());
    return new Job(sweep, new Variant(variant.algorithm(), options), length, setting, cells);
  }

  Job with(UnaryOperator<Task> change) {
    return new Job(sweep, variant, length, setting.andThen(change), cells);
  }

  Job under(UnaryOperator<Task.Conditions> change) {
    return with(task -> task.with(change.apply(task.conditions())));
  }

  Job with(Row more) {
    return new Job(sweep, variant, length, setting, cells.with(more));
  }

  Job with(Column column, Object value) {
    String cell = value instanceof Enum<?> constant ? Names.of(constant) : value.toString();
    return with(Row.empty().with(column.key(), cell));
  }

  public DatasetFile data() {
    return sweep.data;
  }

  public Subject subject() {
    return sweep.subject;
  }

  public Task task() {
    return setting.apply(Task.of(sweep.kind, sweep.data, variant.name()).withPrefix(length));
  }

  /** Returns how long the job may take, if it is timed. */
  public Optional<Duration> limit() {
    return sweep.limit;
  }

  /** Tells whether ℓ comes from the user. */
  public boolean hasUsersReference() {
    return !cells.textIfPresent("ell_option").isEmpty();
  }

  /** Runs the subject: for its times if the sweep is timed, and otherwise for its counts alone. */
  public Measurement measure() throws IOException {
    Task task = task();
    sweep.run.log(sweep.data, describe(task));
    Lab lab = sweep.run.lab();
    if (!isProcess()) {
      return sweep.limit.isPresent() ? lab.time(task, sweep.limit.get()) : lab.count(task);
    }
    Program program =
        sweep.subject.program().isPresent() ? sweep.subject.program().get() : asCommand();
    Task.Conditions given = task.conditions();
    OptionalLong budget = given.limit().isPresent() ? given.limit() : sweep.processBudget;
    Task bound = task.with(new Task.Conditions(budget, given.threads(), given.seed()));
    return lab.run(
        program.identity(),
        bound,
        program.timeout(),
        sweep.limit.isPresent(),
        isFirst -> program.run(bound));
  }

  private boolean isProcess() {
    return sweep.subject.program().isPresent() || sweep.processBudget.isPresent();
  }

  private static String describe(Task task) {
    return task.subject()
        + " on "
        + Sizes.format(task.length())
        + (task.ell().isPresent() ? " with ℓ = " + Sizes.format(task.ell().getAsLong()) : "")
        + (task.maxHeight() > 0 ? ", height " + task.maxHeight() : "")
        + (task.reference() == ReferenceStrategy.PREFIX ? "" : ", " + Names.of(task.reference()));
  }

  /** Returns the {@code relz parse} command that does this job. */
  private Program asCommand() throws IOException {
    Algorithms algorithms = sweep.run.algorithms();
    return sweep.subject.keepsToBudget()
        ? OwnPrograms.of(variant, algorithms, "-t", "{threads}", "--memory", "{memory}")
        : OwnPrograms.of(variant, algorithms, "-t", "{threads}");
  }

  /**
   * Saves the job's row: the results of the measurement, the cells that describe the job, and then
   * {@code more}. Of two cells with the same name, the later one is kept. A cell that is not among
   * the experiment's columns is dropped.
   */
  public void add(Measurement measurement, Row more) throws IOException {
    if (!measurement.status().finished()) {
      sweep.run.log(
          sweep.data, Names.of(measurement.status()) + ": " + measurement.row().text("detail"));
    }
    Row row = described(measurement.row());
    if (row.cells().containsKey("peak_bytes")) {
      row =
          row.with(Spread.of(row, "peak_bytes").dividedBy(row.number("n")).cells("peak_per_byte"));
    }
    for (Stage stage : sweep.stages) {
      Row name = sweep.run.naming(new Variant(stage.parser(), variant.options()).name());
      // The heights are those of the finished parse, and say nothing of an earlier stage.
      Row earlier = row.with("height_max", "").with("height_mean", "");
      sweep.run.add(
          withRatios(earlier.with("phrases", measurement.count(stage.count)))
              .with(name)
              .with(more));
    }
    sweep.run.add(withRatios(row).with(more));
  }

  private Row described(Row measured) {
    Task task = task();
    Dataset dataset = sweep.data.dataset();
    // Without a given ℓ, the row keeps the one that the parser has chosen.
    return (task.ell().isPresent() ? measured.with("ell", task.ell()) : measured)
        .with("dataset", sweep.data.name())
        .with("collection", dataset.collection().orElse(""))
        .with("origin", Names.of(DataOrigin.of(dataset)))
        .with("credit", dataset.credit())
        .with("n", task.length())
        .with("reference", Names.of(task.reference()))
        .with("budget", task.budget())
        .with("limit_bytes", task.conditions().limit())
        .with("threads", task.conditions().threads())
        .with("timed_as", isProcess() ? "process" : "call")
        .with("limit_seconds", sweep.limit.map(limit -> limit.toMillis() / 1e3).orElse(Double.NaN))
        .with(sweep.run.naming(sweep.subject.name()))
        .with(cells);
  }

  /**
   * A compressor's ratio is its output / input, and a parser's is its phrases / z. {@code
   * own_ratio} counts phrases as the parser itself does: an LZ-End phrase counts once there, as in
   * the paper, and twice in {@code ratio}.
   */
  private Row withRatios(Row row) throws IOException {
    if (sweep.kind == Task.Kind.COMPRESS) {
      return row.with("ratio", row.numberIfPresent("bytes") / row.number("n"));
    }
    if (!sweep.run.records(Column.Z)) {
      return row;
    }
    Measurement exact = sweep.run.exact(task());
    double phrases = row.numberIfPresent("phrases");
    double own = row.numberIfPresent("own_phrases");
    return row.with("z", exact.count("phrases"))
        .with("ratio", phrases / exact.value("phrases"))
        .with("own_ratio", (Double.isNaN(own) ? phrases : own) / exact.value("phrases"));
  }
}
