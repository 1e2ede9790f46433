package org.relz.experiments.tables;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * The type of a column in our CSV files, which follows from the column's name. A cell alone does
 * not tell its type: {@code 13.985} may be a count with a thousands mark, a ratio or a name.
 */
enum ColumnType {
  /** The value of an algorithm's option. It comes first, since an option may be called "ratio". */
  OPTION("option_.*"),
  WHOLE(
      "n|(published_)?(z|r|r_without_marker)|ell|sigma|bits|tenths|budget|levels|value|cores|memory|threads|samples|line_style|seed|job|one_in|rows"
          + "|(\\w+_)?(phrases|bytes|shots)|(gamma|delta)_(own|equal_phrase|rightmost)"),
  DECIMAL(
      "n_over_z|delta|h\\d+|(\\w+_)?(ratio|seconds(_error|_median|_min|_max)?)|score|score error \\(.*\\)"),
  /** A name that rows are grouped or chosen by. */
  LABEL(
      "dataset|collection|algorithm|compressor|program|against|reference|part|status|origin"
          + "|subject|metric|benchmark|mode"),
  TEXT(
      "detail|plugins|legend_note|omitted|credit|role|stand_in|sha256|commit|code|jdk|cpu|options|unit"
          + "|machine|ell_option|shard|sweep|columns|published_source"),
  /** Any other column. Its cells are kept as they are. */
  UNKNOWN(".*");

  private final Pattern names;

  ColumnType(String names) {
    this.names = Pattern.compile(names, Pattern.DOTALL);
  }

  static ColumnType of(String column) {
    return Arrays.stream(values())
        .filter(type -> type.names.matcher(column).matches())
        .findFirst()
        .orElseThrow();
  }

  boolean isNumeric() {
    return this == WHOLE || this == DECIMAL;
  }
}
