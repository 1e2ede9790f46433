package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relz.codec.Compressor;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.external.Program;
import org.relz.experiments.generators.Recipe;
import org.relz.experiments.lineup.AlgorithmColumns;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.ExactCounts;
import org.relz.experiments.measure.Lab;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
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
   * then come the figures of the measurement, and then {@code cells}. Of two cells with the same
   * name, the later one is kept. A cell that is not among the experiment's columns is dropped.
   */
  public void add(DatasetFile data, Measurement measurement, Row cells) throws IOException {
    if (!measurement.status().finished()) {
      log(data, Names.of(measurement.status()) + ": " + measurement.row().text("detail"));
    }
    used.put(data.name(), data);
    rows.add(
        Row.empty()
            .with("dataset", data.name())
            .with("collection", data.dataset().collection().orElse(""))
            .with("n", data.size())
            .with(measurement.row())
            .with(cells));
    Csv.write(table(), partial);
  }

  /**
   * Returns the rows as they are saved, with the options of each variant in columns of their own.
   */
  Table table() {
    return algorithmColumns.split(new Table(experiment.columns(), rows));
  }

  Collection<DatasetFile> used() {
    return used.values();
  }
}
