package org.relz.experiments.paper;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.relz.codec.Compressor;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.AlgorithmInfo;

/** An experiment that gives the ratio of each compressor, and its times in both directions. */
abstract class RoundTrips implements Experiment {
  private static final List<String> COLUMNS =
      List.of(
          "dataset",
          "collection",
          "n",
          "compressor",
          "budget",
          "bytes",
          "ratio",
          "seconds",
          "seconds_error",
          "restore_seconds",
          "restore_seconds_error",
          "shots",
          "peak_bytes",
          "resident_bytes",
          "status",
          "detail",
          "origin",
          "z",
          "limit_seconds",
          "restore_shots",
          "version_bytes");

  /** A smaller budget would not hold the blocks that our compressors work on. */
  private static final long LEAST_BUDGET = 400 * Sizes.MIB;

  private final String figureTitle;
  private final String tableCaption;

  RoundTrips(String figureTitle, String tableCaption) {
    this.figureTitle = figureTitle;
    this.tableCaption = tableCaption;
  }

  @Override
  public final List<String> columns() {
    return COLUMNS;
  }

  /**
   * Adds a row for each of these compressors, and for each external one.
   *
   * @param length how much of the dataset to compress
   * @param z the number of LZ phrases of that text, if it is wanted
   */
  static void add(
      Run run, DatasetFile data, long length, OptionalLong z, List<Compressor> compressors)
      throws IOException {
    Row text =
        DataOrigin.cell(data)
            .with("z", z)
            .with("version_bytes", data.dataset().versionSize().map(String::valueOf).orElse(""));
    Duration limit = run.scale().limit();
    for (Compressor compressor : compressors) {
      Task plain = Task.of(Task.Kind.COMPRESS, data, compressor.name()).withPrefix(length);
      Task usual =
          keepsToBudget(compressor)
              ? plain.withBudget(Math.max(run.scale().budget(data), LEAST_BUDGET))
              : plain;
      Row cells = text.with("limit_seconds", limit.toMillis() / 1e3);
      run.sweep(data, compressor.name())
          .budgets(compressor.algorithmInfo())
          .timed()
          .forEach(
              setting -> {
                run.log(data, compressor.name());
                Task task = setting.applyTo(usual);
                add(run, data, task, run.lab().time(task, limit), cells);
              });
    }
    for (Program program : run.programs(Program.Kind.COMPRESSOR)) {
      Task usual = Task.of(Task.Kind.COMPRESS, data, program.name()).withPrefix(length);
      run.sweep(data, program.name())
          .timed()
          .forEach(
              setting -> {
                run.log(data, program.name());
                Task task = setting.applyTo(usual);
                add(run, data, task, run.lab().time(program, task), text);
              });
    }
  }

  static boolean keepsToBudget(Compressor compressor) {
    return compressor.algorithmInfo().space() == AlgorithmInfo.Space.BUDGET;
  }

  private static void add(Run run, DatasetFile data, Task task, Measurement trip, Row cells)
      throws IOException {
    run.add(
        data,
        trip,
        cells
            .with("n", task.length())
            .with("compressor", task.subject())
            .with("budget", task.budget())
            .with("ratio", trip.value("bytes") / task.length()));
  }

  /**
   * Returns output / input. The column {@code ratio} has too few digits on very repetitive text.
   */
  static double ratio(Row row) {
    return row.number("bytes") / row.number("n");
  }

  @Override
  public final List<Figure> figures(Table results) {
    Curves curves = new Curves(results, "compressor", List.of());
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      panels.add(panel(rows, "seconds", "seconds to compress", curves));
      panels.add(panel(rows, "restore_seconds", "seconds to decompress", curves));
    }
    return List.of(new Figure(name(), figureTitle, Cells.aboutTimes(results), 2, panels));
  }

  private static Figure.Panel panel(Table rows, String column, String label, Curves curves) {
    return new Figure.Panel(
        PanelTitles.withTimeOuts(rows, "compressor"),
        Figure.Axis.log("output / input"),
        Figure.Axis.log(label),
        curves.of(
            rows, row -> new Figure.Point(Spread.of(ratio(row)), Spread.ofTime(row, column))));
  }

  @Override
  public final List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(name(), tableCaption, table(results)).noting(Cells.aboutTimes(results)));
  }

  private static Table table(Table results) {
    return Table.of(
            List.of(
                "Dataset",
                "n",
                "Version",
                "Compressor",
                "Budget, MiB",
                "Bytes",
                "Output / input",
                "Compress, s",
                "Decompress, s",
                "Peak anonymous, MiB",
                "Peak resident, MiB",
                "Status"),
            results.rows().stream()
                .map(
                    row ->
                        List.of(
                            row.text("dataset"),
                            Cells.size(row.number("n")),
                            Cells.size(row.numberIfPresent("version_bytes")),
                            Curves.label(row, "compressor"),
                            Cells.mebibytes(Conditions.budget(row)),
                            Cells.fixed(row.number("bytes"), 0),
                            Cells.significant(ratio(row)),
                            Cells.seconds(row, "seconds"),
                            Cells.seconds(row, "restore_seconds"),
                            Cells.mebibytes(row.number("peak_bytes")),
                            Cells.mebibytes(row.numberIfPresent("resident_bytes")),
                            Cells.status(row))))
        .withoutEmpty("Peak resident, MiB");
  }
}
