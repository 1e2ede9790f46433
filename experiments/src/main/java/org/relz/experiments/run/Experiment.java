package org.relz.experiments.run;

import java.io.IOException;
import java.util.List;
import org.relz.datasets.Dataset;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/**
 * One table or figure of the report. {@link #run} measures and saves rows. The figures, tables and
 * claims are made from those rows alone, so they can be redrawn without measuring again.
 */
public interface Experiment {
  /** Returns the name used on the command line and for its files. */
  String name();

  /** Returns its heading in the report. */
  String title();

  /** Returns a few sentences on what it measures, for the report. */
  String about();

  /** Returns the columns of its CSV file. Those that describe an algorithm are added to them. */
  List<String> columns();

  /** Says what it measures, as in "the compressors, on the large datasets". */
  String scope();

  /** Tells whether it reads datasets of the catalog, rather than only texts that it generates. */
  default boolean needsDatasets() {
    return true;
  }

  /** Tells whether a dataset of a suite takes part. Datasets that the user names always do. */
  default boolean takes(Dataset dataset) {
    return dataset.experiments().isEmpty()
        ? wants(dataset)
        : dataset.experiments().contains(name());
  }

  /** Tells whether a dataset suits it. That decides, unless the catalog names its experiments. */
  default boolean wants(Dataset dataset) {
    return true;
  }

  /** Tells whether it runs as a part of {@code all}. */
  default boolean partOfAll() {
    return true;
  }

  /**
   * Takes the measurements, in the jobs of {@link Run#sweep}, and saves each with {@link Run#add}.
   */
  void run(Run run) throws IOException;

  /** Returns the plots of the results. */
  default List<Figure> figures(Table results) {
    return List.of();
  }

  /** Returns the results as tables laid out for reading. */
  List<Sheet> sheets(Table results);

  /**
   * Returns the paper's claims that the experiment tests, even if there are no rows to test them
   * on.
   */
  default List<Claim> claims(Table results) {
    return List.of();
  }
}
