package org.relz.experiments.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rows under named columns. */
public record Table(List<String> columns, List<Row> rows) {
  private static final String BOLD = "\0bold ";
  private static final Pattern NUMERIC = Pattern.compile("([\\d.,–() ]|[KMGT]?i?B)*+");

  /** Returns a table of these lines, each with a cell for every column. */
  public static Table of(List<String> columns, Stream<List<String>> lines) {
    return new Table(columns, lines.map(line -> row(columns, line)).toList());
  }

  /** Returns a table of rows that all have the same cells, under those cells' names. */
  public static Table of(List<Row> rows) {
    return new Table(
        rows.stream().flatMap(row -> row.cells().keySet().stream()).distinct().toList(), rows);
  }

  private static Row row(List<String> columns, List<String> line) {
    Row row = Row.empty();
    for (int i = 0; i < columns.size(); i++) {
      row = row.with(columns.get(i), line.get(i));
    }
    return row;
  }

  /** Returns a table for people, with a line for each row and a column for each field. */
  public Table show(Field... fields) {
    return show(List.of(fields));
  }

  public Table show(List<Field> fields) {
    Table all =
        of(
            fields.stream().map(Field::heading).toList(),
            rows.stream().map(row -> fields.stream().map(field -> field.cell(row)).toList()));
    return all.withoutEmpty(
        fields.stream().filter(Field::isOptional).map(Field::heading).toArray(String[]::new));
  }

  public Table sorted(Comparator<Row> order) {
    return new Table(columns, rows.stream().sorted(order).toList());
  }

  /** Keeps the first of the rows that have the same key. */
  public Table firstOfEach(Function<Row, String> key) {
    return new Table(columns, groupBy(key).values().stream().map(Table::first).toList());
  }

  /** Returns the spread of a value over the rows. */
  public Spread spread(ToDoubleFunction<Row> value) {
    return Spread.of(rows.stream().mapToDouble(value));
  }

  /** Splits the table by the values of a column, in order of first appearance. */
  public Map<String, Table> groupBy(String column) {
    return groupBy(row -> row.text(column));
  }

  public Map<String, Table> groupBy(Function<Row, String> key) {
    Map<String, Table> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      groups
          .computeIfAbsent(key.apply(row), name -> new Table(columns, new ArrayList<>()))
          .rows
          .add(row);
    }
    return groups;
  }

  public Table where(Predicate<Row> condition) {
    return new Table(columns, rows.stream().filter(condition).toList());
  }

  /** Keeps the rows that have one of these values in a column. */
  public Table where(String column, String... values) {
    return where(row -> List.of(values).contains(row.text(column)));
  }

  /** Returns the table with each row changed. */
  public Table map(UnaryOperator<Row> change) {
    return new Table(columns, rows.stream().map(change).toList());
  }

  /** Returns the rows of both tables. A row gets an empty cell in each column that it lacks. */
  public Table followedBy(Table other) {
    List<String> all = Stream.concat(columns.stream(), other.columns.stream()).distinct().toList();
    Row blank = row(all, Collections.nCopies(all.size(), ""));
    return new Table(all, Stream.concat(rows.stream(), other.rows.stream()).toList())
        .map(row -> new Row(blank.with(row).cells(), row.origin()));
  }

  /** Returns the values of a column that older files lack, other than the empty one. */
  public Set<String> valuesIfPresent(String column) {
    Set<String> values = new LinkedHashSet<>(groupBy(row -> row.textIfPresent(column)).keySet());
    values.remove("");
    return values;
  }

  /** Leaves out those of these columns in which every cell is empty. */
  public Table withoutEmpty(String... optional) {
    List<String> kept = new ArrayList<>(columns);
    Stream.of(optional).filter(column -> valuesIfPresent(column).isEmpty()).forEach(kept::remove);
    return new Table(kept, rows);
  }

  public Row first() {
    return rows.get(0);
  }

  /** Returns the least number in a column, or NaN if it has none. */
  public double min(String column) {
    return spread(row -> row.number(column)).least();
  }

  /** Returns the greatest number in a column, or NaN if it has none. */
  public double max(String column) {
    return spread(row -> row.number(column)).greatest();
  }

  List<String> cells(Row row) {
    return columns.stream().map(row::text).toList();
  }

  /** Returns a row whose cell in a column is set in bold. */
  public static Row inBold(Row row, String column) {
    return row.with(BOLD + column, "yes");
  }

  /** Returns a row's cells as markup. {@code bold} is a format with one {@code %s}. */
  Stream<String> cells(Row row, UnaryOperator<String> escape, String bold) {
    return columns.stream()
        .map(
            column ->
                (row.cells().containsKey(BOLD + column) ? bold : "%s")
                    .formatted(escape.apply(row.text(column))));
  }

  /** Tells whether a column holds only numbers and sizes, and so is aligned to the right. */
  boolean isNumeric(String column) {
    return rows.stream().allMatch(row -> NUMERIC.matcher(row.text(column)).matches());
  }

  /** Lays the table out for a terminal. */
  public String aligned() {
    List<List<String>> lines = new ArrayList<>(List.of(columns));
    rows.forEach(row -> lines.add(cells(row)));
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
