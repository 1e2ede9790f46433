package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relz.codec.Compressor;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.external.Program;
import org.relz.experiments.lineup.AlgorithmColumns;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.ExactCounts;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Controls.Variable;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.frontend.input.Names;
import org.relz.parsers.Parser;

/** What an experiment works with: its data, the means to measure, and a place for its rows. */
public final class Run {
  private final Experiment experiment;
  private final List<DatasetFile> datasets;
  private final Plan plan;
  private final Lab lab;
  private final ExactCounts exactCounts;
  private final AlgorithmColumns algorithmColumns;
  // The CSV file that holds the rows so far, until the experiment is complete.
  private final Path partial;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, DatasetFile> used = new LinkedHashMap<>();

  // The algorithms and variables that any job has used, in whichever shard.
  private final Set<String> subjects = new LinkedHashSet<>();
  private final Set<Variable> variables = EnumSet.noneOf(Variable.class);
  private int jobs;

  // The cells that every row of the current job gets.
  private Row jobCells = Row.empty();

  Run(Experiment experiment, List<DatasetFile> datasets, Plan plan, Lab lab, Path partial) {
    this.experiment = experiment;
    this.datasets = datasets;
    this.plan = plan;
    this.lab = lab;
    this.partial = partial;
    this.exactCounts = new ExactCounts(plan.store().cache().resolve("z"), plan.fresh());
    this.algorithmColumns =
        new AlgorithmColumns(plan.lineup(), plan.programs().stream().map(Program::name).toList());
  }

  public List<DatasetFile> datasets() {
    return datasets;
  }

  public Scale scale() {
    return plan.scale();
  }

  /**
   * Returns the parsers to compare: those that the user chose, once for each value of a swept
   * option. A task or a row names one by its {@code name()}, which includes those values.
   */
  public List<Parser> parsers() {
    return plan.lineup().parsers();
  }

  /** Returns the compressors to compare, chosen and named like the {@link #parsers}. */
  public List<Compressor> compressors() {
    return plan.lineup().compressors();
  }

  /** Returns the user's jar from which one of the {@link #parsers} comes; nothing for our own. */
  public Optional<Path> pluginJar(Parser parser) {
    Algorithms algorithms = plan.lineup().algorithms();
    return algorithms
        .pluginOf(algorithms.parser(Variant.named(parser.name()).algorithm()))
        .map(Plugin::jar);
  }

  /**
   * Tells whether the user has asked for this algorithm, by its name or as a plug-in. An experiment
   * then measures it if it can, even if the paper has no such algorithm there.
   */
  public boolean isAskedFor(String name) {
    return plan.askedFor().contains(Variant.named(name).algorithm());
  }

  /** Starts the jobs of the algorithms with these names on a dataset. */
  public Sweep sweep(DatasetFile data, String... names) {
    used.put(data.name(), data);
    for (String name : names) {
      subjects.addAll(List.of(name, Variant.named(name).algorithm()));
    }
    return new Sweep(this, plan.controls());
  }

  void noteUse(Variable variable) {
    variables.add(variable);
  }

  void doIfInShard(Setting setting, Sweep.Job job) throws IOException {
    Shard shard = plan.controls().shard();
    if (shard.has(++jobs)) {
      jobCells = setting.cells().with("job", shard.isWhole() ? "" : Integer.toString(jobs));
      job.run(setting);
    }
  }

  public Lab lab() {
    return lab;
  }

  /** Returns z, as the figure {@code phrases}, for the text of a task. No time limit applies. */
  public Measurement exact(Task text) throws IOException {
    return exactCounts.of(text, lab::countWithoutLimit);
  }

  /**
   * Names the exact parser whose phrases stand for LZ in Table 2: {@code lz} if the text fits in
   * memory with its suffix array, and otherwise the parser that found z.
   */
  public String exactParser(Task text) throws IOException {
    return exactCounts.parserFor(text, lab::countWithoutLimit);
  }

  /** Returns the parsers as {@code relz parse} commands, for timing whole processes. */
  public List<Program> ownPrograms() throws IOException {
    return OwnPrograms.of(plan.lineup(), programs(Program.Kind.PARSER));
  }

  /** Returns the user's external programs of a kind that take part in this experiment. */
  public List<Program> programs(Program.Kind kind) {
    return plan.programs().stream()
        .filter(program -> program.kind() == kind && program.joins(experiment.name()))
        .toList();
  }

  /** Returns a generated text, from the cache if it is there. */
  public DatasetFile generate(String name, String role, Recipe recipe) throws IOException {
    return plan.store().fetch(Dataset.generated(name, role, recipe));
  }

  /** Tells the user what is being measured. */
  public void log(DatasetFile data, String what) {
    plan.log().accept(experiment.name() + ": " + data.name() + ": " + what);
  }

  /**
   * Saves a row. The cells {@code dataset}, {@code collection} and {@code n} come from the data,
   * then come those of the job's setting, the results of the measurement, and then {@code cells}.
   * Of two cells with the same name, the later one is kept. A cell that is not among the
   * experiment's columns is dropped.
   */
  public void add(DatasetFile data, Measurement measurement, Row cells) throws IOException {
    if (!measurement.status().finished()) {
      log(data, Names.of(measurement.status()) + ": " + measurement.row().text("detail"));
    }
    rows.add(
        Row.empty()
            .with("dataset", data.name())
            .with("collection", data.dataset().collection().orElse(""))
            .with("n", data.size())
            .with("machine", isTimed() ? lab.environment().machine() : "")
            .with(jobCells)
            .with(measurement.row())
            .with(cells));
    Csv.write(table(), partial);
  }

  /**
   * Returns the rows as they are saved, with the options of each variant in columns of their own.
   */
  Table table() {
    Set<String> columns = new LinkedHashSet<>(experiment.columns());
    for (String time : List.of("seconds", "restore_seconds")) {
      if (columns.contains(time + "_error")) {
        columns.addAll(Spread.of(0).cells(time).cells().keySet());
      }
    }
    Table all = new Table(List.of(), rows);
    Stream.of("ell_option", "limit_bytes", "budget", "threads", "seed", "machine", "job")
        .filter(column -> !all.valuesIfPresent(column).isEmpty())
        .forEach(columns::add);
    return algorithmColumns.split(new Table(List.copyOf(columns), rows));
  }

  private boolean isTimed() {
    return experiment.columns().contains("peak_bytes");
  }

  /** Tells whether there was anything to measure, in this shard or another. */
  boolean hadJobs() {
    return jobs > 0;
  }

  /** Names all that decides the jobs and their numbers. Shards fit together if this is equal. */
  String describeJobs() {
    long size = isTimed() ? scale().timedSize() : Long.MAX_VALUE;
    return "%s jobs on %s".formatted(jobs, String.join(", ", used.keySet()))
        + (subjects.isEmpty() ? "" : "; " + String.join(", ", subjects))
        + (size == Long.MAX_VALUE ? "" : "; --timed-size " + size)
        + plan.controls().describe(variables);
  }

  /** Returns a sentence for each thing that the user has asked for, and that was not used. */
  List<String> unusedRequests() {
    List<String> notes = new ArrayList<>();
    List<String> leftOut =
        plan.askedFor().stream().filter(name -> !subjects.contains(name)).toList();
    if (!leftOut.isEmpty()) {
      notes.add(
          "left out " + String.join(", ", leftOut) + ", since it measures " + experiment.scope());
    }
    for (Variable variable : Variable.values()) {
      if (plan.controls().sets(variable) && !variables.contains(variable)) {
        notes.add(variable.option + " applies to nothing in this experiment");
      }
    }
    if (plan.lineup().setsOptions()
        && subjects.stream().noneMatch(plan.lineup().namesWithOptions()::contains)) {
      notes.add("-P applies to nothing in this experiment");
    }
    return notes;
  }

  Collection<DatasetFile> used() {
    return used.values();
  }
}
