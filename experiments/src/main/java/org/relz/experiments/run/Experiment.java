package org.relz.experiments.run;

import java.io.IOException;
import java.util.List;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** One table or figure. It measures into rows, and draws and concludes from those rows alone. */
public interface Experiment {
  /** Returns the name used on the command line and for its files. */
  String name();

  /** Returns its heading in the report. */
  String title();

  /** Returns a few sentences on what it measures, for the report. */
  String about();

  /** Returns the columns of its CSV file. */
  List<String> columns();

  /** Tells whether a dataset of a suite takes part. Datasets that the user names always do. */
  default boolean wants(Dataset dataset) {
    return true;
  }

  /** Tells whether it runs as a part of {@code all}. */
  default boolean partOfAll() {
    return true;
  }

  void run(Run run) throws IOException;

  default List<Figure> figures(Table results) {
    return List.of();
  }

  /** Returns the tables for people. */
  List<Sheet> sheets(Table results);

  /** Returns the paper's claims that it tests, also when there are no rows. */
  default List<Claim> claims(Table results) {
    return List.of();
  }
}
