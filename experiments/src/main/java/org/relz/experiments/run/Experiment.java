package org.relz.experiments.run;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.relz.datasets.Dataset;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/**
 * One table or figure of the report. {@link #run} measures and saves rows. The figures, tables and
 * claims are made from those rows alone, so they can be redrawn without measuring again.
 */
public abstract class Experiment implements View {
  /** A row's parser as a legend names it: with its options, its note and its conditions. */
  public static final Field PARSER =
      Field.of(Column.ALGORITHM.heading(), row -> Curves.label(row, "algorithm"));

  private final String name;
  private final String title;
  private final String scope;
  private final String about;
  private final List<String> columns;

  /**
   * Describes an experiment.
   *
   * @param name its name on the command line and for its files
   * @param title its heading in the report
   * @param scope what it measures, as in "the compressors, on the large datasets"
   * @param about a few sentences on what it measures, for the report
   * @param columns those of its CSV file; the ones that describe an algorithm are added to them
   */
  protected Experiment(String name, String title, String scope, String about, Columns columns) {
    this.name = name;
    this.title = title;
    this.scope = scope;
    this.about = about;
    this.columns = Column.keys(columns.all());
  }

  public final String name() {
    return name;
  }

  public final String title() {
    return title;
  }

  public final String scope() {
    return scope;
  }

  public final String about() {
    return about;
  }

  public final List<String> columns() {
    return columns;
  }

  /** Tells whether it reads datasets of the catalog, rather than only texts that it generates. */
  public boolean needsDatasets() {
    return true;
  }

  /** Tells whether a dataset of a suite takes part. Datasets that the user names always do. */
  public boolean takes(Dataset dataset) {
    return dataset.experiments().isEmpty()
        ? wants(dataset)
        : dataset.experiments().contains(name());
  }

  /** Tells whether a dataset suits it. That decides, unless the catalog names its experiments. */
  public boolean wants(Dataset dataset) {
    return true;
  }

  /** Tells whether it runs as a part of {@code all}. */
  public boolean partOfAll() {
    return true;
  }

  /** Takes the measurements and saves their rows, in the jobs of {@link Run#sweep}. */
  public abstract void run(Run run) throws IOException;

  /**
   * Returns the paper's claims that the experiment tests, even if there are no rows to test them
   * on.
   */
  public List<Claim> claims(Table results) {
    return List.of();
  }

  /** Returns the only sheet of an experiment, which has the experiment's name. */
  protected final List<Sheet> sheet(String caption, Table table) {
    return List.of(new Sheet(name, caption, table));
  }

  /** Returns the only figure of an experiment, which has some panels for each dataset. */
  protected final List<Figure> figure(
      String heading,
      String caption,
      Table results,
      Function<Table, List<Figure.Panel>> ofDataset) {
    return figure(
        heading, caption, results.groupBy("dataset").values().stream().map(ofDataset).toList());
  }

  protected final List<Figure> figure(
      String heading, String caption, List<List<Figure.Panel>> groups) {
    return List.of(new Figure(name, heading, caption, groups));
  }
}
