package org.relz.experiments.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.relz.experiments.lineup.AlgorithmColumns;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** Turns rows into series, so that a name has the same look in every panel and figure. */
public final class Curves {
  private final String column;
  private final Map<String, Integer> looks = new HashMap<>();

  /**
   * Makes a series for each name in a column. An algorithm gets the look that its rows record in
   * the column {@code line_style}, unless an earlier name has that look. All other names get the
   * lowest looks that are free: first the {@code known} names, and then those of the table.
   */
  public Curves(Table results, String column, List<String> known) {
    this.column = column;
    Map<String, Table> rowsByName = results.groupBy(column);
    rowsByName.forEach(
        (name, rows) -> {
          String recorded = describing(rows.first(), column, AlgorithmColumns.LINE_STYLE);
          if (recorded.matches("\\d{1,6}") && !looks.containsValue(Integer.valueOf(recorded))) {
            looks.put(name, Integer.valueOf(recorded));
          }
        });
    known.forEach(this::look);
    rowsByName.keySet().forEach(this::look);
  }

  /** Makes a series for each name in the column {@code algorithm}. */
  public static Curves ofParsers(Table results) {
    return new Curves(results, "algorithm", List.of());
  }

  /** Returns the number of a name's colour and marker. A new name gets the lowest free number. */
  public int look(String name) {
    int free = 0;
    while (looks.containsValue(free)) {
      free++;
    }
    Integer assigned = looks.putIfAbsent(name, free);
    return assigned == null ? free : assigned;
  }

  /** Returns a series for each name, with a point for each of its rows. */
  public List<Figure.Series> of(Table rows, Function<Row, Figure.Point> point) {
    List<Figure.Series> series = new ArrayList<>();
    rows.groupBy(column)
        .forEach(
            (name, own) ->
                series.add(
                    new Figure.Series(
                        label(own.first(), column),
                        look(name),
                        false,
                        own.rows().stream().map(point).toList())));
    return series;
  }

  /** Returns a panel's title: the dataset of its rows, and the longest prefix that they read. */
  public static String title(Table rows) {
    return rows.first().text("dataset") + " (" + Cells.size(rows.max("n")) + ")";
  }

  /**
   * Returns the name in a row's column, followed by the algorithm's legend note if the row has one:
   * {@code relz-adaptive (ours)}, or {@code window-lz (window=8; mine)} for a name with options.
   */
  public static String label(Row row, String column) {
    String name = row.text(column);
    String note = describing(row, column, AlgorithmColumns.LEGEND_NOTE);
    if (note.isEmpty()) {
      return name;
    }
    return name.endsWith(")")
        ? name.substring(0, name.length() - 1) + "; " + note + ")"
        : name + " (" + note + ")";
  }

  /** Returns a cell that describes the algorithm, or "" if the column names something else. */
  private static String describing(Row row, String nameColumn, String cell) {
    return AlgorithmColumns.NAME_COLUMNS.contains(nameColumn)
        ? row.cells().getOrDefault(cell, "")
        : "";
  }
}
