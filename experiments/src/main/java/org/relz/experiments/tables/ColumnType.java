package org.relz.experiments.tables;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * What a column of one of our CSV files holds, told by its name. A cell cannot say so itself:
 * {@code 13.985} may be a count, a ratio or the name of a dataset.
 */
enum ColumnType {
  WHOLE(
      "n|z|ell|sigma|bits|tenths|budget|levels|shots|value|cores|memory|threads|samples"
          + "|(\\w+_)?(phrases|bytes)|(gamma|delta)_(own|equal_phrase|rightmost)"),
  DECIMAL("n_over_z|h\\d+|(\\w+_)?(ratio|seconds|seconds_error)|score|score error \\(.*\\)"),
  /** A name that rows are grouped or chosen by. */
  LABEL(
      "dataset|collection|algorithm|compressor|program|against|reference|part|status"
          + "|subject|metric|benchmark|mode"),
  TEXT("detail|role|stand_in|sha256|commit|code|jdk|cpu|options|unit"),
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
