package org.relz.experiments.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Rows under named columns. */
public record Table(List<String> columns, List<Row> rows) {
  /** Splits the table by the values of a column, in order of first appearance. */
  public Map<String, Table> groupBy(String column) {
    Map<String, Table> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      groups
          .computeIfAbsent(row.text(column), key -> new Table(columns, new ArrayList<>()))
          .rows
          .add(row);
    }
    return groups;
  }

  public Table where(Predicate<Row> condition) {
    return new Table(columns, rows.stream().filter(condition).toList());
  }

  /** Lays the table out for a terminal. */
  public String aligned() {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    rows.forEach(row -> lines.add(columns.stream().map(row::text).toList()));
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths, i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
    StringBuilder out = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(line.get(i)).append(" ".repeat(widths[i] - line.get(i).length() + 2));
      }
      out.append(text.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
