package org.relz.experiments.tables;

/**
 * The type of a {@link Column}. A cell alone does not tell its type: {@code 13.985} may be a count
 * with a thousands mark, a ratio or a name.
 */
enum ColumnType {
  /** The value of an algorithm's option. */
  OPTION,
  WHOLE,
  DECIMAL,
  /** A name that rows are grouped or chosen by. */
  LABEL,
  TEXT,
  /** Any other column. Its cells are kept as they are. */
  UNKNOWN;

  static ColumnType of(String column) {
    return column.startsWith("option_") ? OPTION : Column.typeOf(column);
  }

  boolean isNumeric() {
    return this == WHOLE || this == DECIMAL;
  }
}
