package org.relz.experiments.tables;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.relz.frontend.input.BadInputException;

/**
 * One record of a table. An empty cell is a value that was not measured.
 *
 * @param origin the file and line that the row came from, for error messages
 */
public record Row(Map<String, String> cells, String origin) {
  /** A table lacks a column, or a cell is not what its column holds. */
  public static final class BadCellException extends BadInputException {
    BadCellException(String message) {
      super(message);
    }
  }

  /** An empty cell, or a word that JMH and other programs write where they have no number. */
  static final Pattern NO_NUMBER = Pattern.compile("(?i)(NaN|-?Infinity)?");

  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** Returns the number in a text that may be a word as well. */
  public static double numberOrNaN(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  public static Row empty() {
    return new Row(Map.of(), "a new row");
  }

  public Row with(String column, String value) {
    Map<String, String> more = new LinkedHashMap<>(cells);
    more.put(column, value);
    return new Row(more, origin);
  }

  /** Returns the cells of both rows. Where both have a column, the cell of {@code other} wins. */
  public Row with(Row other) {
    Map<String, String> more = new LinkedHashMap<>(cells);
    more.putAll(other.cells);
    return new Row(more, origin);
  }

  public Row with(String column, long value) {
    return with(column, Long.toString(value));
  }

  public Row with(String column, OptionalLong value) {
    return value.isPresent() ? with(column, value.getAsLong()) : with(column, "");
  }

  /** Sets a cell to a number with six decimals, or to empty if the number is not finite. */
  public Row with(String column, double value) {
    return with(column, Double.isFinite(value) ? String.format(Locale.ROOT, "%.6f", value) : "");
  }

  /** Sets a cell to a rounded number, or to empty if the number is not finite. */
  public Row withWhole(String column, double value) {
    return Double.isFinite(value) ? with(column, Math.round(value)) : with(column, "");
  }

  public String text(String column) {
    String value = cells.get(column);
    if (value == null) {
      throw new BadCellException(origin + ": there is no column '" + column + "'");
    }
    return value;
  }

  /** Returns a cell of a column that older CSV files lack; empty if the row lacks the column. */
  public String textIfPresent(String column) {
    return cells.getOrDefault(column, "");
  }

  /** Returns a number from a column that older CSV files lack; NaN if the row lacks the column. */
  public double numberIfPresent(String column) {
    return cells.containsKey(column) ? number(column) : Double.NaN;
  }

  /** Returns a cell as a number, or NaN if it is empty or has a word for "no number". */
  public double number(String column) {
    String value = NO_NUMBER.matcher(text(column).strip()).matches() ? "" : text(column).strip();
    if (!value.isEmpty() && !NUMBER.matcher(value).matches()) {
      throw new BadCellException(
          origin
              + ": '"
              + value
              + "' in column '"
              + column
              + "' is not a plain number; use a decimal point and no other marks");
    }
    if (MAYBE_THOUSANDS.matcher(value).matches() && !ColumnType.of(column).isNumeric()) {
      throw new BadCellException(
          "%s: the point of '%s' in column '%s' may mark thousands; remove it, or add a zero to a fraction"
              .formatted(origin, value, column));
    }
    return value.isEmpty() ? Double.NaN : Double.parseDouble(value);
  }
}
