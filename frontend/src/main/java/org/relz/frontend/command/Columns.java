package org.relz.frontend.command;

import java.util.Arrays;
import java.util.List;

/** Lays out a table for a terminal. */
public final class Columns {
  private static final int GAP = 2;

  private Columns() {}

  /** Returns a line for each row, with the cells aligned on the left. Rows have equal lengths. */
  public static String align(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(widths[column] + GAP - cell.length()));
      }
      table.append(line.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
