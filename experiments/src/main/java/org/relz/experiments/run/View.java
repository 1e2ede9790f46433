package org.relz.experiments.run;

import java.util.List;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** A way to show the rows of an experiment: its own, or one that the user has asked for. */
public interface View {
  /** Returns the plots of the results. */
  default List<Figure> figures(Table results) {
    return List.of();
  }

  /** Returns the results as tables laid out for reading. */
  List<Sheet> sheets(Table results);
}
