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
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.measure.ExactCounts;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Controls.Variable;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.input.ReferenceSize;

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

  Run(Experiment experiment, List<DatasetFile> datasets, Plan plan, Lab lab, Path partial) {
    this.experiment = experiment;
    this.datasets = datasets;
    this.plan = plan;
    this.lab = lab;
    this.partial = partial;
    this.exactCounts = new ExactCounts(plan.store().cache().resolve("z"), plan.fresh());
    this.algorithmColumns = new AlgorithmColumns(algorithms(), plan.lineup().programs());
  }

  public List<DatasetFile> datasets() {
    return datasets;
  }

  public Scale scale() {
    return plan.scale();
  }

  /**
   * Returns the parsers that the experiment is about, and those that the user has asked for by name
   * or brought along. A parser comes once for each value of an option that the user sweeps.
   */
  public List<Subject> parsers(Predicate<Subject> isAbout) {
    return subjects(Task.Kind.PARSE, isAbout);
  }

  /** Returns the compressors to compare, chosen like the {@link #parsers}. */
  public List<Subject> compressors(Predicate<Subject> isAbout) {
    return subjects(Task.Kind.COMPRESS, isAbout);
  }

  private List<Subject> subjects(Task.Kind kind, Predicate<Subject> isAbout) {
    List<String> askedFor = plan.lineup().askedFor();
    return plan.lineup().subjects().stream()
        .filter(each -> each.kind() == kind)
        .filter(
            each -> each.program().stream().allMatch(program -> program.joins(experiment.name())))
        .filter(each -> isAbout.test(each) || askedFor.contains(each.plainName()))
        .toList();
  }

  public Algorithms algorithms() {
    return plan.lineup().algorithms();
  }

  /** Starts the jobs of a subject on a dataset. */
  public Sweep sweep(DatasetFile data, Subject subject) {
    used.put(data.name(), data);
    if (!subject.equals(Subject.NONE)) {
      noteUse(subject.name());
    }
    return new Sweep(this, plan.controls(), data, subject);
  }

  /** Records that a subject is measured within the job of another, and so is not left out. */
  public void noteUse(String name) {
    subjects.addAll(List.of(name, Variant.named(name).algorithm()));
  }

  void noteUse(Variable variable) {
    variables.add(variable);
  }

  void doIfInShard(Job job, Sweep.Action action) throws IOException {
    Shard shard = plan.controls().shard();
    if (shard.has(++jobs)) {
      action.run(shard.isWhole() ? job : job.with(Column.JOB, jobs));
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

  /** Returns a generated text, from the cache if it is there. */
  public DatasetFile generate(String name, String role, Recipe recipe) throws IOException {
    return plan.store().fetch(Dataset.generated(name, role, recipe));
  }

  /** Tells the user what is being measured. */
  public void log(DatasetFile data, String what) {
    plan.log().accept(experiment.name() + ": " + data.name() + ": " + what);
  }

  /** Returns the cell that names a subject, in the column that this experiment has for it. */
  Row naming(String subject) {
    return AlgorithmColumns.NAME_COLUMNS.stream()
        .filter(experiment.columns()::contains)
        .map(column -> Row.empty().with(column, subject))
        .findFirst()
        .orElse(Row.empty());
  }

  boolean records(Column column) {
    return experiment.columns().contains(column.key());
  }

  void add(Row row) throws IOException {
    rows.add(
        row.with("machine", isTimed() ? lab.environment().machine() : "")
            .with("cores", Runtime.getRuntime().availableProcessors()));
    Csv.write(table(), partial);
  }

  /**
   * Returns the rows as they are saved, with the options of each variant in columns of their own.
   */
  Table table() {
    Set<String> columns = new LinkedHashSet<>(experiment.columns());
    Table all = new Table(List.of(), rows);
    Stream.of("ell_option", "limit_bytes", "budget", "threads", "seed", "machine", "job")
        .filter(column -> !all.valuesIfPresent(column).isEmpty())
        .forEach(columns::add);
    return algorithmColumns.split(
        Table.of(
            List.copyOf(columns),
            rows.stream().map(row -> columns.stream().map(row::textIfPresent).toList())));
  }

  private boolean isTimed() {
    return records(Column.PEAK_BYTES);
  }

  /** Tells whether there was anything to measure, in this shard or another. */
  boolean hadJobs() {
    return jobs > 0;
  }

  /** Names all that decides the jobs and their numbers. Shards fit together if this is equal. */
  String describeJobs() {
    ReferenceSize size = scale().timedSize();
    String part = size.isShare() ? size.typed() : size.amount().toPlainString();
    return "%s jobs on %s".formatted(jobs, String.join(", ", used.keySet()))
        + (subjects.isEmpty() ? "" : "; " + String.join(", ", subjects))
        + (!isTimed() || scale().timesWholeTexts() ? "" : "; --timed-size " + part)
        + plan.controls().describe(variables);
  }

  /** Returns a sentence for each thing that the user has asked for, and that was not used. */
  List<String> unusedRequests() {
    List<String> notes = new ArrayList<>();
    List<String> leftOut =
        plan.lineup().askedFor().stream().filter(name -> !subjects.contains(name)).toList();
    if (!leftOut.isEmpty()) {
      notes.add(
          "left out " + String.join(", ", leftOut) + ", since it measures " + experiment.scope());
    }
    for (Variable variable : Variable.values()) {
      if (plan.controls().sets(variable) && !variables.contains(variable)) {
        notes.add(variable.option + " applies to nothing in this experiment");
      }
    }
    List<String> variants = plan.lineup().namesWithOptions();
    if (!variants.isEmpty() && subjects.stream().noneMatch(variants::contains)) {
      notes.add("-P applies to nothing in this experiment");
    }
    return notes;
  }

  Collection<DatasetFile> used() {
    return used.values();
  }
}
