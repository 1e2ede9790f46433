package org.relz.experiments.regression;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.TextFiles;

/**
 * Compares two of JMH's result files, in CSV or JSON. A benchmark counts as better or worse only if
 * its two error bars do not overlap.
 */
public final class JmhResults {
  private static final String ERROR = "score error (99.9%)";
  private static final String PARAMETER = "param: ";

  private record Score(double value, double error, String unit, boolean higherIsBetter) {
    String show() {
      return Cells.significant(value)
          + (Double.isNaN(error) ? "" : " ± " + Cells.significant(error))
          + " "
          + unit;
    }
  }

  private JmhResults() {}

  public static Comparison compare(Path before, Path after) throws IOException {
    Map<String, Score> old = read(before);
    Map<String, Score> now = read(after);
    List<List<String>> lines = new ArrayList<>();
    for (Map.Entry<String, Score> entry : old.entrySet()) {
      Score was = entry.getValue();
      Score is = now.get(entry.getKey());
      if (is != null && !is.unit.equals(was.unit)) {
        throw new IOException(
            entry.getKey()
                + " is in "
                + was.unit
                + " in one file and "
                + is.unit
                + " in the other; use the same -tu");
      }
      lines.add(
          List.of(
              entry.getKey(),
              was.show(),
              is == null ? "" : is.show(),
              is == null ? "not run" : change(was, is)));
    }
    now.forEach(
        (name, score) -> {
          if (!old.containsKey(name)) {
            lines.add(List.of(name, "", score.show(), Comparison.NEW));
          }
        });
    long shared = old.keySet().stream().filter(now::containsKey).count();
    if (shared == 0) {
      throw new IOException(before + " and " + after + " have no benchmark in common");
    }
    return new Comparison(
        Table.of(List.of("benchmark", "before", "after", "change"), lines.stream()), shared);
  }

  private static String change(Score before, Score after) {
    double errors = before.error + after.error;
    if (Double.isNaN(errors)) {
      return "unknown: no error bar";
    }
    if (Math.abs(after.value - before.value) <= errors) {
      return "within the error bars";
    }
    return (after.value > before.value) == before.higherIsBetter
        ? Comparison.BETTER
        : Comparison.WORSE;
  }

  private static Map<String, Score> read(Path file) throws IOException {
    String text = TextFiles.read(file);
    Map<String, Score> scores = new LinkedHashMap<>();
    for (Row row :
        text.strip().startsWith("[") ? json(text, file) : Csv.parse(text, file.toString()).rows()) {
      // A name with a colon, such as "parse:gc.time", is the output of a profiler and not a score.
      if (!row.text("benchmark").contains(":")) {
        double error = row.text(ERROR).equalsIgnoreCase("NaN") ? Double.NaN : row.number(ERROR);
        scores.put(
            name(row),
            new Score(
                row.number("score"), error, row.text("unit"), row.text("mode").equals("thrpt")));
      }
    }
    return scores;
  }

  private static String name(Row row) {
    StringBuilder name = new StringBuilder(row.text("benchmark") + " " + row.text("mode"));
    new TreeMap<>(row.cells())
        .forEach(
            (column, value) -> {
              if (column.startsWith(PARAMETER) && !value.isEmpty()) {
                name.append(' ')
                    .append(column.substring(PARAMETER.length()))
                    .append('=')
                    .append(value);
              }
            });
    return name.toString();
  }

  /** Returns the rows that the CSV form of the file would have. */
  private static List<Row> json(String text, Path file) throws IOException {
    List<Row> rows = new ArrayList<>();
    try {
      for (JsonElement element : JsonParser.parseString(text).getAsJsonArray()) {
        JsonObject result = element.getAsJsonObject();
        JsonObject metric = member(result, "primaryMetric").getAsJsonObject();
        Row row =
            new Row(Map.of(), file.toString())
                .with("benchmark", member(result, "benchmark").getAsString())
                .with("mode", member(result, "mode").getAsString())
                .with("score", member(metric, "score").getAsString())
                .with(ERROR, member(metric, "scoreError").getAsString())
                .with("unit", member(metric, "scoreUnit").getAsString());
        JsonObject parameters =
            result.has("params") ? result.get("params").getAsJsonObject() : new JsonObject();
        for (Map.Entry<String, JsonElement> parameter : parameters.entrySet()) {
          row =
              row.with(
                  PARAMETER + parameter.getKey().toLowerCase(Locale.ROOT),
                  parameter.getValue().getAsString());
        }
        rows.add(row);
      }
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new IOException(
          file + " is not a result file of JMH; write one with -rf json or -rf csv", e);
    }
    return rows;
  }

  private static JsonElement member(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new JsonParseException("no " + name);
    }
    return object.get(name);
  }
}
