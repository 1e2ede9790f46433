package org.relz.experiments.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds names in a column that differ only as autocorrection would change them. They are not
 * merged, since {@code Kernel} and {@code kernel} can be two datasets.
 */
public final class Misspellings {
  private Misspellings() {}

  /** Returns a warning for each name that is like an earlier one. */
  public static List<String> in(Table table) {
    List<String> warnings = new ArrayList<>();
    for (String column : table.columns()) {
      if (ColumnType.of(column) == ColumnType.LABEL) {
        Map<String, Row> firstUses = new HashMap<>();
        for (Table rows : table.groupBy(column).values()) {
          Row row = rows.first();
          Row earlier = firstUses.putIfAbsent(fold(row.text(column)), row);
          if (earlier != null) {
            warnings.add(
                "%s: '%s' in column '%s' is kept apart from '%s' above; spell them alike if they are one"
                    .formatted(row.origin(), row.text(column), column, earlier.text(column)));
          }
        }
      }
    }
    return warnings;
  }

  /** Removes differences of letter case and width, kinds of dash, and a final period. */
  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\p{Pd}", "-")
        .replaceFirst("\\.$", "");
  }
}
