package org.relz.experiments.regression;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.TaskRunner;
import org.relz.experiments.run.Lineup;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.Parser;
import org.relz.parsers.ReferenceStrategy;

/**
 * Measures the figures of a baseline: phrase counts and encoded sizes, with every output verified.
 * These figures are the same on every machine, so any change in them comes from the code.
 */
public final class Baseline {
  private static final List<String> COLUMNS =
      List.of("dataset", "sha256", "subject", "options", "metric", "value");
  private static final List<String> METRICS =
      List.of("phrases", "own_phrases", Probes.bits(EliasCode.DELTA, Sources.OWN), "bytes");

  // Small enough to make ReLZ recurse, and adaptive ReLZ use the disk, on a dataset of a megabyte.
  private static final long TIGHT_BUDGET = 1 << 19;
  // A fixed budget keeps the figures from depending on the memory of the machine.
  private static final long ROOMY_BUDGET = 1 << 28;

  /** A task, and the name under which the column {@code options} lists its options. */
  private record Setting(String name, Task task) {}

  private final Lineup lineup;
  private final List<Parser> parsers;
  private final TaskRunner workers;
  private final Duration limit;
  private final Consumer<String> log;
  private final List<Row> rows = new ArrayList<>();
  private int pluginFailures;

  /**
   * Prepares the check of a line-up. Our own algorithms run in this JVM, and the first that fails
   * ends the check. Those of plug-ins run in the workers.
   *
   * @param parsers our own parsers
   * @param limit how long a job of a plug-in may take
   */
  public Baseline(
      Lineup lineup,
      List<Parser> parsers,
      TaskRunner workers,
      Duration limit,
      Consumer<String> log) {
    this.lineup = lineup;
    this.parsers = parsers;
    this.workers = workers;
    this.limit = limit;
    this.log = log;
  }

  private Measurement count(Subject subject, Task task) throws IOException {
    if (subject.program().isPresent()) {
      Measurement run = subject.program().get().run(task);
      // The size of a parser's phrase file says nothing that its phrases do not.
      return task.kind() == Task.Kind.PARSE ? run.with(Row.empty().with("bytes", "")) : run;
    }
    if (lineup.isUsers(subject)) {
      return workers.count(task, limit);
    }

    if (task.kind() == Task.Kind.COMPRESS) {
      return Measurement.ok(
          Probes.compress(
              lineup.algorithms().compressor(task.algorithm()), task.text(), task.options()));
    }
    Parser parser = Names.choose("parser", task.algorithm(), parsers, Parser::name);
    return Measurement.ok(Probes.parse(parser, task.text(), task.options()));
  }

  /** Returns the figures that have been measured, one in each row. */
  public Table figures() {
    return new Table(COLUMNS, List.copyOf(rows));
  }

  /**
   * Returns how many tasks of plug-ins and programs failed, ran out of time or gave a wrong output.
   */
  public int pluginFailures() {
    return pluginFailures;
  }

  /** Measures every subject. A plug-in or program that fails is logged, and the check goes on. */
  public void measure(List<DatasetFile> datasets) throws IOException {
    for (DatasetFile data : datasets) {
      log.accept("measuring " + data.name());
      for (Subject subject : lineup.subjects()) {
        for (Setting setting : settings(subject, data)) {
          try {
            addOrLog(data, setting, count(subject, setting.task()));
          } catch (InvalidPhrasesException e) {
            throw new IOException(
                describe(setting) + " is wrong on " + data.name() + ": " + e.getMessage(), e);
          }
        }
      }
    }
  }

  private static List<Setting> settings(Subject subject, DatasetFile data) {
    Task roomy = Task.of(subject.kind(), data, subject.name()).withBudget(ROOMY_BUDGET);
    Setting none = new Setting("none", roomy);
    Setting tight = new Setting("budget=512KiB", roomy.withBudget(TIGHT_BUDGET));
    Setting tenth = new Setting("ell=n/10", roomy.withEll(data.size() / 10));
    Setting hundredth = new Setting("ell=n/100", roomy.withEll(data.size() / 100));
    if (!subject.takesAllOptions()) {
      return subject.usesReference() ? List.of(tenth, hundredth) : List.of(none);
    }
    if (subject.kind() == Task.Kind.COMPRESS) {
      return List.of(tenth);
    }
    if (!subject.usesReference()) {
      return subject.info().streaming() && subject.keepsToBudget()
          ? List.of(none, tight)
          : List.of(none);
    }
    return List.of(
        tenth,
        hundredth,
        new Setting("ell=n/100 random", hundredth.task().withReference(ReferenceStrategy.RANDOM)),
        new Setting("ell=n/100 prune", hundredth.task().withReference(ReferenceStrategy.PRUNE)),
        tight);
  }

  private void addOrLog(DatasetFile data, Setting setting, Measurement measurement) {
    Status status = measurement.status();
    if (status.finished()) {
      addFigures(data, setting, measurement.row());
      return;
    }
    log.accept(
        "%s on %s: %s: %s"
            .formatted(
                describe(setting),
                data.name(),
                Names.of(status),
                measurement.row().text("detail")));
    // An algorithm may refuse a budget. If it once fitted, the comparison finds its figures gone.
    if (status != Status.OUT_OF_MEMORY) {
      pluginFailures++;
    }
  }

  private static String describe(Setting setting) {
    return setting.task().subject() + " (" + setting.name() + ")";
  }

  private void addFigures(DatasetFile data, Setting setting, Row figures) {
    for (String metric : METRICS) {
      if (!figures.textIfPresent(metric).isEmpty()) {
        rows.add(
            Row.empty()
                .with("dataset", data.name())
                .with("sha256", data.sha256())
                .with("subject", setting.task().subject())
                .with("options", setting.name())
                .with("metric", metric)
                .with("value", figures.text(metric)));
      }
    }
  }
}
