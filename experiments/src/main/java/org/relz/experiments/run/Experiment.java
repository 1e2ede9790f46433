package org.relz.experiments.run;

import java.io.IOException;
import java.util.List;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Table;

/** One table or figure. It measures into rows, and draws from those rows alone. */
public interface Experiment {
  /** Returns the name used on the command line and for its files. */
  String name();

  /** Returns the columns of its CSV file. */
  List<String> columns();

  /** Tells whether a dataset of a suite takes part. Datasets that the user names always do. */
  default boolean wants(Dataset dataset) {
    return true;
  }

  void run(Run run) throws IOException;

  List<Figure> figures(Table results);

  /** Returns the short table to print. */
  Table summary(Table results);
}
