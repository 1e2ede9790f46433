package org.relz.experiments.paper;

import static org.relz.datasets.PublishedValues.MEASURES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relz.datasets.PublishedValues;
import org.relz.experiments.measure.Status;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

/** Compares the measures of Table 1 with the values that a dataset's catalog entry cites. */
final class Literature {
  private static final String PUBLISHED = "published_";
  private static final String SOURCE = PUBLISHED + "source";

  /** The columns that {@link #compare} adds to a row. */
  static final List<String> COLUMNS =
      Stream.concat(MEASURES.stream().map(PUBLISHED::concat), Stream.of(SOURCE)).toList();

  private Literature() {}

  /** Returns our measures with the published ones. If they differ, the row's status is wrong. */
  static Row compare(Row ours, PublishedValues published) {
    Row row = ours.with(SOURCE, published.source());
    List<String> differences = new ArrayList<>();
    for (String measure : MEASURES) {
      Long theirs = published.values().get(measure);
      row = row.with(PUBLISHED + measure, theirs == null ? "" : theirs.toString());
      if (differs(row, measure)) {
        differences.add(
            label(measure) + " is " + row.text(measure) + ", but " + theirs + " is published");
      }
    }
    return differences.isEmpty()
        ? row
        : row.with("status", Names.of(Status.WRONG)).with("detail", String.join("; ", differences));
  }

  /** A measure that was left out, or that nobody has published, makes no difference. */
  private static boolean differs(Row row, String measure) {
    return Math.abs(row.numberIfPresent(measure) - row.numberIfPresent(PUBLISHED + measure)) > 0;
  }

  private static String label(String measure) {
    return measure.replace("_without_marker", " without the end marker");
  }

  /** Returns the table of the comparisons, if there are any. */
  static List<Sheet> sheets(String name, Table results) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : results.rows()) {
      MEASURES.stream()
          .filter(measure -> !row.textIfPresent(PUBLISHED + measure).isEmpty())
          .forEach(measure -> lines.add(line(row, measure)));
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    String caption =
        "Our values beside published ones. Our r counts the end marker of the BWT as a run. Taking the marker out"
            + " of the BWT leaves one run fewer, or two if it stood between equal bytes. The sources are: "
            + String.join("; ", results.valuesIfPresent(SOURCE))
            + ".";
    List<String> columns = List.of("Dataset", "Measure", "Ours", "Published", "Comparison");
    return List.of(new Sheet(name, caption, Table.of(columns, lines.stream())));
  }

  private static List<String> line(Row row, String measure) {
    double ours = row.numberIfPresent(measure);
    return List.of(
        row.text("dataset"),
        label(measure),
        Cells.fixed(ours, 0),
        Cells.fixed(row.number(PUBLISHED + measure), 0),
        Double.isNaN(ours) ? "not computed" : differs(row, measure) ? "DIFFERENT" : "equal");
  }
}
