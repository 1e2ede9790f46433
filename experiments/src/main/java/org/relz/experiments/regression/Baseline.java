package org.relz.experiments.regression;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.relz.codec.Compressor;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.RepeatedRuns;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.measure.TaskRunner;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.algorithms.Plugin;
import org.relz.frontend.input.Names;
import org.relz.parsers.AlgorithmInfo;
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

  private interface Probe {
    Row run() throws IOException;
  }

  private final List<DatasetFile> datasets;
  private final Consumer<String> log;
  private final List<Row> rows = new ArrayList<>();
  private int pluginFailures;

  public Baseline(List<DatasetFile> datasets, Consumer<String> log) {
    this.datasets = datasets;
    this.log = log;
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

  /** Measures algorithms in this JVM. The first one that fails ends the check. */
  public void measure(List<Parser> parsers, List<Compressor> compressors) throws IOException {
    for (DatasetFile data : datasets) {
      log.accept("measuring " + data.name());
      for (Parser parser : parsers) {
        for (Setting setting : settings(parser, data)) {
          add(data, setting, () -> Probes.parse(parser, data.text(), setting.task().options()));
        }
      }
      for (Compressor compressor : compressors) {
        Setting setting = setting(compressor, data);
        add(
            data,
            setting,
            () -> Probes.compress(compressor, data.text(), setting.task().options()));
      }
    }
  }

  /**
   * Measures the algorithms of the plug-ins in worker JVMs. A task that fails is logged and gives
   * no figures, and the check goes on.
   */
  public void measurePlugins(Algorithms algorithms, Duration limit) throws IOException {
    try (TaskRunner runner = new TaskRunner(algorithms)) {
      for (Plugin plugin : algorithms.plugins()) {
        log.accept("measuring " + plugin.jar());
        for (DatasetFile data : datasets) {
          List<Setting> settings = new ArrayList<>();
          plugin.parsers().forEach(parser -> settings.addAll(settings(parser, data)));
          plugin.compressors().forEach(compressor -> settings.add(setting(compressor, data)));
          for (Setting setting : settings) {
            addOrLog(data, setting, runner.count(setting.task(), limit));
          }
        }
      }
    }
  }

  /** Measures external programs. One that fails is logged, as a plug-in's task is. */
  public void measurePrograms(List<Program> programs) throws IOException {
    for (Program program : programs) {
      log.accept("measuring " + program.name());
      for (DatasetFile data : datasets) {
        Task task = Task.parse(data, program.name());
        for (Setting setting :
            program.usesReference()
                ? List.of(
                    new Setting("ell=n/10", task.withEll(data.size() / 10)),
                    new Setting("ell=n/100", task.withEll(data.size() / 100)))
                : List.of(new Setting("none", task))) {
          Row values = RepeatedRuns.measure(program, setting.task(), 1).row();
          // The size of a parser's phrase file says nothing that its phrases do not.
          boolean isParser = program.kind() == Program.Kind.PARSER;
          addOrLog(data, setting, new Measurement(isParser ? values.with("bytes", "") : values));
        }
      }
    }
  }

  private static List<Setting> settings(Parser parser, DatasetFile data) {
    Task roomy = Task.parse(data, parser.name()).withBudget(ROOMY_BUDGET);
    Setting tight = new Setting("budget=512KiB", roomy.withBudget(TIGHT_BUDGET));
    if (!parser.usesReference()) {
      AlgorithmInfo info = parser.algorithmInfo();
      return info.streaming() && info.space() == AlgorithmInfo.Space.BUDGET
          ? List.of(new Setting("none", roomy), tight)
          : List.of(new Setting("none", roomy));
    }
    Task hundredth = roomy.withEll(data.size() / 100);
    return List.of(
        new Setting("ell=n/10", roomy.withEll(data.size() / 10)),
        new Setting("ell=n/100", hundredth),
        new Setting("ell=n/100 random", hundredth.withReference(ReferenceStrategy.RANDOM)),
        new Setting("ell=n/100 prune", hundredth.withReference(ReferenceStrategy.PRUNE)),
        tight);
  }

  private static Setting setting(Compressor compressor, DatasetFile data) {
    Task task = Task.of(Task.Kind.COMPRESS, data, compressor.name());
    return new Setting("ell=n/10", task.withBudget(ROOMY_BUDGET).withEll(data.size() / 10));
  }

  private void add(DatasetFile data, Setting setting, Probe probe) throws IOException {
    try {
      addFigures(data, setting, probe.run());
    } catch (InvalidPhrasesException e) {
      throw new IOException(
          describe(setting) + " is wrong on " + data.name() + ": " + e.getMessage(), e);
    }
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
