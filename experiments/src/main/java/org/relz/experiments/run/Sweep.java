package org.relz.experiments.run;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.Task.Conditions;
import org.relz.experiments.run.Controls.Variable;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.variants.Variant;
import org.relz.frontend.input.ReferenceSize;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ReferenceStrategy;

/**
 * The jobs of one subject on one dataset. An experiment names the variables that matter, and there
 * is then a job for each combination of their values. A variable that the subject does not have is
 * passed over, so the same calls serve every subject.
 */
public final class Sweep {
  /** Takes the measurements of one job, and adds their rows. */
  public interface Action {
    void run(Job job) throws IOException;
  }

  final Run run;
  final DatasetFile data;
  final Subject subject;
  Task.Kind kind;
  List<Stage> stages = List.of();
  // The time limit, if the jobs are timed.
  Optional<Duration> limit = Optional.empty();
  // The usual budget of the process, if our parsers run as commands.
  OptionalLong processBudget = OptionalLong.empty();

  private final Controls controls;
  private List<Job> jobs;

  Sweep(Run run, Controls controls, DatasetFile data, Subject subject) {
    this.run = run;
    this.controls = controls;
    this.data = data;
    this.subject = subject;
    this.kind = subject.kind();
    this.jobs = List.of(new Job(this));
  }

  /** Counts more than the subject's own kind of task does, such as the bits of all sources. */
  public Sweep counting(Task.Kind other) {
    kind = other;
    return this;
  }

  /** Reads only the first bytes of the dataset. */
  public Sweep prefix(long length) {
    return vary(job -> Stream.of(job.onPrefix(length)));
  }

  /** Gives every row these cells. */
  public Sweep cells(Row cells) {
    return vary(job -> Stream.of(job.with(cells)));
  }

  /** Adds a row for each of these earlier stages of the subject, before the subject's own row. */
  public Sweep stages(List<Stage> earlier) {
    earlier.forEach(stage -> run.noteUse(stage.parser()));
    stages = earlier;
    return this;
  }

  /** Sets the options with which the subject works in small space. The user's own prevail. */
  public Sweep inSmallSpace() {
    return vary(job -> Stream.of(job.withDefaults(subject.info().smallSpaceSettings())));
  }

  /** Varies a setting of the task, and writes its value into a column. */
  public <T> Sweep over(Column column, List<T> values, BiFunction<Task, T, Task> set) {
    return vary(
        job ->
            values.stream()
                .map(value -> job.with(task -> set.apply(task, value)).with(column, value)));
  }

  /**
   * Varies one of the subject's own options, unless the user has set it. Its value is written into
   * a column and is no part of the subject's name, so that all values lie on one line.
   */
  public Sweep option(String key, Column column, List<?> usual) {
    if (subject.defaultOf(key).isEmpty()) {
      return this;
    }
    Variant chosen = Variant.named(subject.name());
    Map<String, String> others = new HashMap<>(chosen.options());
    String users = others.remove(key);
    List<?> values = users == null ? usual : List.of(users);
    cells(run.naming(new Variant(chosen.algorithm(), others).name()));
    return vary(
        job ->
            values.stream()
                .map(value -> job.withDefaults(Map.of(key, value.toString())).with(column, value)));
  }

  /** Sets ℓ, whatever the user has asked for. */
  public Sweep fixedReference(long ell) {
    return subject.usesReference()
        ? vary(job -> Stream.of(job.with(task -> task.withEll(ell))))
        : this;
  }

  /**
   * Varies ℓ over the user's values, or else over {@code usual}. If there are neither, ℓ is not
   * set.
   */
  public Sweep references(List<Long> usual) {
    List<ReferenceSize> sizes =
        controls.references().isEmpty()
            ? usual.stream().map(ReferenceSize::ofBytes).toList()
            : controls.references();
    return vary(
        Variable.REFERENCE,
        subject.usesReference() ? sizes : List.of(),
        (job, size) ->
            job.with(task -> task.withEll(Math.min(task.length(), size.bytes(task.length()))))
                .with(Column.ELL_OPTION, size.typed()));
  }

  /** Varies the budget over the user's values. */
  public Sweep budgets() {
    return vary(
        Variable.BUDGET,
        subject.keepsToBudget() ? controls.budgets() : List.of(),
        (job, bytes) ->
            job.under(now -> new Conditions(OptionalLong.of(bytes), now.threads(), now.seed())));
  }

  /**
   * Is like {@link #budgets()}, with this much working memory if the user gives no budget. It
   * serves to choose ℓ and might not hold a given one, so a job that has its ℓ by now does not get
   * it.
   */
  public Sweep budgets(long usual) {
    UnaryOperator<Task> bound =
        task -> subject.keepsToBudget() && task.ell().isEmpty() ? task.withBudget(usual) : task;
    return vary(job -> Stream.of(job.with(bound))).budgets();
  }

  /**
   * Times the jobs, and varies their threads. By default they get all cores.
   *
   * @param each how long a job may take; an external program keeps its own limit
   */
  public Sweep timed(Duration each) {
    limit = Optional.of(subject.program().map(Program::timeout).orElse(each));
    run.noteUse(Variable.REPEATS);
    return vary(
        Variable.THREADS,
        controls.threads().isEmpty()
            ? List.of((long) ParseOptions.defaults().threads())
            : controls.threads(),
        (job, count) ->
            job.under(now -> new Conditions(now.limit(), OptionalLong.of(count), now.seed())));
  }

  /** Times whole processes, with this {@code --memory} unless the user gives budgets. */
  public Sweep timedAsProcesses(long usualBudget) {
    processBudget = OptionalLong.of(usualBudget);
    return budgets().timed(run.scale().limit());
  }

  /** Varies the seed from 1 on, in the jobs whose reference is drawn at random. */
  public Sweep seeds() {
    run.noteUse(Variable.SEEDS);
    return vary(
        job ->
            job.task().reference() == ReferenceStrategy.PREFIX
                ? Stream.of(job)
                : LongStream.rangeClosed(1, controls.seeds().orElse(1))
                    .mapToObj(
                        seed ->
                            job.under(now -> new Conditions(now.limit(), now.threads(), seed))
                                .with(Column.SEED, seed)));
  }

  private <T> Sweep vary(Variable variable, List<T> values, BiFunction<Job, T, Job> set) {
    if (values.isEmpty()) {
      return this;
    }
    run.noteUse(variable);
    return vary(job -> values.stream().map(value -> set.apply(job, value)));
  }

  private Sweep vary(Function<Job, Stream<Job>> variants) {
    jobs = jobs.stream().flatMap(variants).toList();
    return this;
  }

  /** Measures each job that falls to this run's shard, and adds its row. */
  public void measure() throws IOException {
    forEach(job -> job.add(job.measure(), Row.empty()));
  }

  /** Hands each job that falls to this run's shard to the action. */
  public void forEach(Action action) throws IOException {
    for (Job job : jobs) {
      run.doIfInShard(job, action);
    }
  }
}
