package org.relz.experiments.plots;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.experiments.variants.Variant;

/** Turns rows into series, so that a name has the same look in every panel and figure. */
public final class Curves {
  // Rows of several runs may be in any order, and a line must pass its points by size.
  private static final Comparator<Row> ORDER =
      Comparator.comparingDouble(Conditions::pointOrder)
          .thenComparingDouble(row -> row.numberIfPresent("n"))
          .thenComparingDouble(row -> row.numberIfPresent("ell"));

  private final String column;
  private final Map<String, List<String>> labelsByName = new HashMap<>();
  private final Map<String, Integer> looks = new HashMap<>();
  // The labels of the series with any count that was not checked against the text.
  private final Set<String> unverified;

  /**
   * Makes a series for each name in a column. An algorithm gets the look that its rows record in
   * the column {@code line_style}, unless an earlier name has that look, and its variants share it.
   * All other names get the lowest looks that are free: first the {@code known} names, and then
   * those of the table.
   */
  public Curves(Table results, String column, List<String> known) {
    this.column = column;
    unverified = results.where(Curves::isUnverified).groupBy(row -> label(row, column)).keySet();
    Map<String, Table> rowsByName = results.groupBy(row -> plain(row.text(column)));
    rowsByName.forEach(
        (name, rows) -> {
          labelsByName.put(name, List.copyOf(rows.groupBy(row -> label(row, column)).keySet()));
          String recorded = describing(rows.first(), column, AlgorithmColumns.LINE_STYLE);
          if (recorded.matches("\\d{1,6}") && !looks.containsValue(Integer.valueOf(recorded))) {
            looks.put(name, Integer.valueOf(recorded));
          }
        });
    known.forEach(this::look);
    rowsByName.keySet().forEach(this::look);
  }

  /** The phrases of a parse with the reference random or prune are only counted. */
  public static boolean isUnverified(Row row) {
    return row.textIfPresent("status").equalsIgnoreCase("unchecked")
        || row.textIfPresent("reference").matches("random|prune");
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
    Integer assigned = looks.putIfAbsent(plain(name), free);
    return assigned == null ? free : assigned;
  }

  private static String plain(String name) {
    return Variant.named(name).algorithm();
  }

  /**
   * Returns a series for each name and {@link Conditions condition}, with a point for each of its
   * rows. The series of one algorithm differ in their dashes, as long as there are patterns. Rows
   * that differ only in their seed share a point.
   */
  public List<Figure.Series> of(Table rows, Function<Row, Figure.Point> point) {
    return flat(rows, row -> List.of(point.apply(row)));
  }

  /** Is like {@link #of}, where a row may give several points. */
  public List<Figure.Series> flat(Table rows, Function<Row, List<Figure.Point>> points) {
    List<Figure.Series> series = new ArrayList<>();
    for (Table own : rows.groupBy(row -> label(row, column)).values()) {
      String name = plain(own.first().text(column));
      String label = label(own.first(), column);
      int index = requireNonNull(labelsByName.get(name)).indexOf(label);
      int round = index / LineStyle.PATTERNS;
      List<Figure.Point> all = new ArrayList<>();
      for (Row row : own.sorted(ORDER).rows()) {
        points.apply(row).forEach(point -> all.add(point.labelled(Conditions.pointLabel(row))));
      }
      boolean hasSeeds = !own.valuesIfPresent("seed").isEmpty();
      series.add(
          new Figure.Series(
              label + (unverified.contains(label) ? ", unverified" : ""),
              look(round == 0 ? name : name + " " + round),
              index % LineStyle.PATTERNS,
              hasSeeds ? overSeeds(all) : all));
    }
    return series;
  }

  private static List<Figure.Point> overSeeds(List<Figure.Point> points) {
    Map<Spread, List<Figure.Point>> byX =
        points.stream().collect(groupingBy(Figure.Point::x, LinkedHashMap::new, toList()));
    List<Figure.Point> merged = new ArrayList<>();
    byX.forEach(
        (x, same) ->
            merged.add(
                new Figure.Point(x, Spread.of(same.stream().mapToDouble(p -> p.y().median())))
                    .labelled(same.get(0).label())));
    return merged;
  }

  /** Returns a panel's title: the dataset of its rows, and the longest prefix that they read. */
  public static String title(Table rows) {
    return rows.first().text("dataset") + " (" + Cells.size(rows.max("n")) + ")";
  }

  /**
   * Returns the name in a row's column, followed by the algorithm's legend note if the row has one:
   * {@code relz-adaptive (ours)}, or {@code window-lz (window=8; mine)} for a name with options.
   * The row's {@link Conditions} come last.
   */
  public static String label(Row row, String column) {
    return nameWithNote(row, column) + Conditions.suffix(row);
  }

  private static String nameWithNote(Row row, String column) {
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
