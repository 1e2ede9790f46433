package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Chart;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.AlgorithmInfo.Space;

/** Not in the paper: what a bound on the height costs in phrases, and gains in random access. */
final class Height extends Experiment {
  private static final long LONGEST_TEXT = 32 * Sizes.MIB;
  private static final String ABOUT_TIME = "JMH times the reading of one byte at a random offset.";

  Height() {
    super(
        "height",
        "Beyond the paper: parses of bounded height",
        "Java parsers that copy from earlier text, under several bounds on the height",
        "Each parse is of the first 32 MiB of a dataset. " + ABOUT_TIME,
        Columns.RATIOS.and(Column.HEIGHT_BOUND, Column.ACCESS_NANOS));
  }

  @Override
  public boolean partOfAll() {
    return false;
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      for (Subject parser : run.parsers(Height::isQuick)) {
        if (parser.takesAllOptions() && !parser.info().bidirectional()) {
          run.sweep(data, parser)
              .counting(Task.Kind.ACCESS)
              .prefix(LONGEST_TEXT)
              .references(List.of(Math.min(data.size(), LONGEST_TEXT) / 10))
              .over(Column.HEIGHT_BOUND, List.of(16, 32, 64, 128, 255), Task::withMaxHeight)
              .measure();
        }
      }
    }
  }

  private static boolean isQuick(Subject parser) {
    return parser.usesReference()
        || parser.approximatesWithoutReference()
        || parser.info().space() == Space.TEXT;
  }

  @Override
  public List<Figure> figures(Table results) {
    Chart ratios = new Chart(results, Column.HEIGHT_BOUND, Column.RATIO);
    Chart times = new Chart(results, Column.HEIGHT_BOUND, Column.ACCESS_NANOS);
    return figure(
        "Phrases and random access under a bound on the height",
        Ratios.about(results) + " " + ABOUT_TIME,
        ratios.rows(),
        dataset -> List.of(ratios.panel(dataset), times.panel(dataset)));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        ABOUT_TIME,
        results.show(
            Column.DATASET,
            PARSER,
            Column.HEIGHT_BOUND,
            Column.Z,
            Column.PHRASES,
            Column.RATIO,
            Column.HEIGHT_MAX,
            Column.HEIGHT_MEAN,
            Column.ACCESS_NANOS,
            Column.STATUS));
  }
}
