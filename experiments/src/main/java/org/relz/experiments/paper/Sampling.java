package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Chart;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** Not in the paper: what the option {@code sampling} trades between phrases and time. */
final class Sampling extends Experiment {
  Sampling() {
    super(
        "sampling",
        "Beyond the paper: phrases for speed",
        "parsers at several samplings, as whole processes",
        "Every time is that of a whole process, the start of the JVM included."
            + " Our parser has a budget of 512 MiB by default.",
        Columns.RATIOS.timed().and(Column.ONE_IN));
  }

  @Override
  public boolean partOfAll() {
    return false;
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      for (Subject parser : run.parsers(each -> each.defaultOf("sampling").equals("1"))) {
        run.sweep(data, parser)
            .option("sampling", Column.ONE_IN, List.of(1, 2, 3, 5, 8))
            .references(List.of(data.size() / 10))
            .timedAsProcesses(512 * Sizes.MIB)
            .measure();
      }
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Chart chart = new Chart(results, Column.RATIO, Column.SECONDS);
    return figure(
        "Time against phrases; lower left is better, and sampling 3 is relz-fast",
        String.join(" ", chart.caption(), Ratios.about(results), Cells.aboutTimes(results)),
        chart.rows(),
        dataset -> List.of(chart.panel(dataset)));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        "Whole processes. " + Cells.aboutTimes(results),
        TimedParses.byVariable(results, Column.ONE_IN));
  }
}
