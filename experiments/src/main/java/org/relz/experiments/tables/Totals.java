package org.relz.experiments.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Separates measurements from the totals and notes that people add in a spreadsheet. A measurement
 * has at least two cells of text, such as its dataset and its status. A total has at most one.
 */
final class Totals {
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?i)((grand |sub)?totals?|sum|average|mean|summe|gesamt(summe|ergebnis)?|mittelwert):?");

  private Totals() {}

  /** Drops each row that calls itself a total, and a last row that has only numbers. */
  static List<Row> remove(List<Row> rows) throws IOException {
    if (rows.stream().allMatch(row -> texts(row).size() < 2)) {
      return rows;
    }
    List<Row> measurements = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      List<String> texts = texts(row);
      if (texts.size() >= 2) {
        measurements.add(row);
      } else if (texts.isEmpty() ? i < rows.size() - 1 : !CAPTION.matcher(texts.get(0)).matches()) {
        throw new IOException(
            row.origin()
                + ": the row "
                + (texts.isEmpty() ? "" : "'" + texts.get(0) + "' ")
                + "does not say what was measured; if it is a total or a note, delete it");
      }
    }
    return measurements;
  }

  private static List<String> texts(Row row) {
    return row.cells().keySet().stream()
        .filter(
            column ->
                ColumnType.of(column) == ColumnType.LABEL || !Notation.isNumber(row.text(column)))
        .map(row::text)
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
