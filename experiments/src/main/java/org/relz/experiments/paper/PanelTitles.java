package org.relz.experiments.paper;

import java.util.Set;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.tables.Table;

/** Titles for panels in which a job that timed out has no place, because it has no ratio. */
final class PanelTitles {
  private PanelTitles() {}

  /** Names the dataset, and then the algorithms in {@code column} that timed out on it. */
  static String withTimeOuts(Table rows, String column) {
    Set<String> timedOut = rows.where("status", "timeout").groupBy(column).keySet();
    return Curves.title(rows)
        + (timedOut.isEmpty() ? "" : "; timed out: " + String.join(", ", timedOut));
  }
}
