package org.relz.experiments.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.TypedText;

/**
 * What moved between two sets of figures.
 *
 * @param lines a row for each figure that is shown, with its verdict in the column {@code change}
 * @param compared how many figures were compared, whether they moved or not
 */
public record Comparison(Table lines, long compared) {
  static final String WORSE = "worse";
  static final String BETTER = "better";
  static final String GONE = "gone";
  static final String NEW = "new";
  private static final String OTHER_DATA = "other data";

  /** Compares two tables of {@link Baseline#figures}. For every figure, smaller is better. */
  public static Comparison of(Table before, Table after) {
    Map<String, Table> old = before.groupBy(Comparison::name);
    Map<String, Table> now = after.groupBy(Comparison::name);
    List<List<String>> lines = new ArrayList<>();
    now.forEach(
        (name, rows) -> {
          Table was = old.get(name);
          String change = was == null ? NEW : change(was.first(), rows.first());
          if (!change.isEmpty()) {
            lines.add(
                line(name, was == null ? Double.NaN : was.min("value"), rows.min("value"), change));
          }
        });
    old.forEach(
        (name, rows) -> {
          if (!now.containsKey(name)) {
            lines.add(line(name, rows.min("value"), Double.NaN, GONE));
          }
        });
    return new Comparison(
        Table.of(List.of("result", "before", "after", "percent", "change"), lines.stream()),
        now.size());
  }

  private static String name(Row row) {
    return Stream.of("dataset", "subject", "options", "metric")
        .map(column -> TypedText.normalize(row.text(column)))
        .collect(Collectors.joining(", "));
  }

  private static String change(Row before, Row after) {
    if (!before.text("sha256").equalsIgnoreCase(after.text("sha256"))) {
      return OTHER_DATA;
    }
    // An empty cell in the baseline is NaN, which must not pass for "unchanged".
    double gain = before.number("value") - after.number("value");
    return gain == 0 ? "" : gain > 0 ? BETTER : WORSE;
  }

  private static List<String> line(String name, double before, double after, String change) {
    return List.of(
        name,
        Cells.fixed(before, 0),
        Cells.fixed(after, 0),
        Cells.fixed(100 * (after - before) / before, 3),
        change);
  }

  /** Returns how many figures got worse, or can no longer be compared. */
  public int failures() {
    return lines.where("change", WORSE, GONE, OTHER_DATA).rows().size();
  }
}
