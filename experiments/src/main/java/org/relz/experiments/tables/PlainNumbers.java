package org.relz.experiments.tables;

import static org.relz.experiments.tables.Notation.DECIMAL_COMMA;
import static org.relz.experiments.tables.Notation.DECIMAL_POINT;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rewrites the numbers of a table with a decimal point and no thousands marks.
 *
 * <p>A file has one {@link Notation}. It is learnt from the cells that make sense in only one, such
 * as {@code 2,04} or, in a column of whole numbers, {@code 13.985}. It then decides the cells that
 * make sense in both, such as a ratio of {@code 1,234}.
 */
final class PlainNumbers {
  private record Cell(Row row, String column) {
    String text() {
      return row.text(column);
    }

    boolean isWhole() {
      return ColumnType.of(column) == ColumnType.WHOLE;
    }

    Optional<BigDecimal> value(Notation notation) {
      return notation
          .read(text())
          .filter(value -> !isWhole() || value.stripTrailingZeros().scale() <= 0);
    }

    String describe() {
      return row.origin() + ": '" + text() + "' in column '" + column + "'";
    }
  }

  private PlainNumbers() {}

  /**
   * Returns the table with plain numbers. {@code separator} stood between the cells of its file.
   */
  static Table of(Table table, char separator) throws IOException {
    List<String> numeric =
        table.columns().stream().filter(column -> ColumnType.of(column).isNumeric()).toList();
    Optional<Notation> notation =
        notationOf(table.rows().stream().flatMap(row -> cells(row, numeric).stream()).toList());
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      Map<String, String> plain = new LinkedHashMap<>(row.cells());
      for (Cell cell : cells(row, numeric)) {
        plain.put(
            cell.column,
            write(cell, notation.isPresent() ? notation.get() : withoutEvidence(cell, separator)));
      }
      rows.add(new Row(plain, row.origin()));
    }
    return new Table(table.columns(), rows);
  }

  /** Leaves out empty cells, and the words that JMH writes where it has no number. */
  private static List<Cell> cells(Row row, List<String> columns) {
    return columns.stream()
        .map(column -> new Cell(row, column))
        .filter(cell -> !Row.NO_NUMBER.matcher(cell.text()).matches())
        .toList();
  }

  private static Optional<Notation> notationOf(List<Cell> cells) throws IOException {
    Cell needsPoint = null;
    Cell needsComma = null;
    for (Cell cell : cells) {
      boolean point = cell.value(DECIMAL_POINT).isPresent();
      boolean comma = cell.value(DECIMAL_COMMA).isPresent();
      if (!point && !comma) {
        throw new IOException(
            cell.describe()
                + (cell.isWhole() ? " is not a whole number" : " is not a number")
                + "; correct the cell, or delete the row if it is no measurement");
      }
      if (!comma && needsPoint == null) {
        needsPoint = cell;
      }
      if (!point && needsComma == null) {
        needsComma = cell;
      }
    }
    if (needsPoint != null && needsComma != null) {
      throw new IOException(
          needsComma.describe()
              + " is written like 1.234,5, but "
              + needsPoint.describe()
              + " like 1,234.5; write all numbers one way");
    }
    return needsComma != null
        ? Optional.of(DECIMAL_COMMA)
        : Optional.ofNullable(needsPoint).map(cell -> DECIMAL_POINT);
  }

  /**
   * Chooses the notation of one cell, in a file whose cells can all be read in both. It is the
   * decimal point if both give the same value, or if the cell is a fraction as we write it
   * ourselves. Any other cell is refused as ambiguous.
   */
  private static Notation withoutEvidence(Cell cell, char separator) throws IOException {
    BigDecimal point = cell.value(DECIMAL_POINT).orElseThrow();
    BigDecimal comma = cell.value(DECIMAL_COMMA).orElseThrow();
    boolean ordinaryFraction = separator == ',' && !cell.isWhole() && !cell.text().contains(",");
    if (point.compareTo(comma) != 0 && !ordinaryFraction) {
      throw new IOException(
          cell.describe()
              + " may mean "
              + point.min(comma).stripTrailingZeros().toPlainString()
              + " or "
              + point.max(comma).toPlainString()
              + "; save the file with commas between cells, decimal points and no thousands marks");
    }
    return DECIMAL_POINT;
  }

  private static String write(Cell cell, Notation notation) throws IOException {
    BigDecimal value = cell.value(notation).orElseThrow();
    if (!cell.isWhole()) {
      return value.toPlainString();
    }
    // A spreadsheet saves a long number as it shows it: 1.23457E+11.
    if (value.scale() < 0) {
      throw new IOException(
          cell.describe() + " may have been rounded; save the column with all its digits");
    }
    return value.toBigIntegerExact().toString();
  }
}
