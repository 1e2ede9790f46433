package org.relz.experiments.ram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** The figure and the table of {@link LowRam}, from its rows. */
final class LowRamCharts {
  private static final double GIB = 1 << 30;

  private LowRamCharts() {}

  static List<Figure> figures(String name, Table results) {
    Curves curves = Curves.ofParsers(results);
    Table measured = results.where(row -> Double.isFinite(row.number("available_bytes")));
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : measured.groupBy("dataset").values()) {
      panels.add(
          panel(
              rows,
              curves,
              "seconds",
              row -> row.number(timedOut(row) ? "limit_seconds" : "seconds")));
      panels.add(panel(rows, curves, "read from disk / n", LowRamCharts::passes));
    }
    return List.of(
        new Figure(
            name,
            "Time and disk reads as RAM shrinks (not in the paper)",
            "Each time is of one run.",
            2,
            panels));
  }

  /** A run without a ballast is drawn at the RAM that the machine had available. */
  private static Figure.Panel panel(
      Table rows, Curves curves, String label, ToDoubleFunction<Row> value) {
    double allRam = rows.max("available_bytes");
    return new Figure.Panel(
        Curves.title(rows),
        Figure.Axis.log("RAM in GiB"),
        Figure.Axis.log(label),
        curves.of(
            rows,
            row -> {
              double level = row.number("ram_bytes");
              double x = (Double.isNaN(level) ? allRam : level) / GIB;
              double y = value.applyAsDouble(row);
              // A logarithmic axis has no place for a run that read nothing.
              y = y > 0 ? y : Double.NaN;
              return timedOut(row) ? Figure.Point.timeOut(x, y) : new Figure.Point(x, y);
            }));
  }

  private static boolean timedOut(Row row) {
    return row.text("status").equals("timeout");
  }

  /** Returns how many times over the text was read from disk. */
  private static double passes(Row row) {
    return row.number("read_bytes") / row.number("n");
  }

  static Sheet sheet(String name, Table results) {
    return new Sheet(
        name,
        "One run of each parser with each amount of RAM.",
        Table.of(
                List.of(
                    "Dataset",
                    "Parser",
                    "RAM",
                    "Phrases",
                    "Seconds",
                    "Read from disk",
                    "Read / n",
                    "Peak anonymous",
                    "Peak resident",
                    "Status"),
                results.groupBy("algorithm").values().stream()
                    .flatMap(rows -> rows.rows().stream())
                    .map(LowRamCharts::line))
            .withoutEmpty("Peak resident"));
  }

  private static List<String> line(Row row) {
    double level = row.number("ram_bytes");
    return List.of(
        row.text("dataset"),
        Curves.label(row, "algorithm"),
        Double.isNaN(level) ? "all" : Cells.size(level),
        Cells.fixed(row.number("phrases"), 0),
        Cells.fixed(row.number("seconds"), 1),
        Cells.size(row.number("read_bytes")),
        Cells.fixed(passes(row), 1),
        Cells.size(row.number("peak_bytes")),
        Cells.size(row.numberIfPresent("resident_bytes")),
        Cells.status(row));
  }
}
