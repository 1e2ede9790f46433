package org.relz.experiments.regression;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;
import org.relz.frontend.files.Git;

/** How each parser's phrases / z, and each compressor's size, changed with the baseline file. */
public final class History {
  // The values of the baseline's column "options" that are drawn. An algorithm has one of them.
  private static final String[] SETTINGS = {"ell=n/10", "none"};
  private static final String SUBJECT_WITH_Z = "lz";

  // A change of a percent shows only in a panel without the parsers that are far from z.
  private static final double CLOSE = 1.1;

  private static final List<String> COLUMNS =
      List.of("change", "commit", "dataset", "algorithm", "ratio", "compressor", "bytes");

  private History() {}

  /** Returns a row for each commit, oldest first, and each parser and compressor. */
  public static Table read(Path baseline) throws IOException {
    Git git = new Git(requireNonNull(baseline.toAbsolutePath().getParent()));
    String name = "./" + baseline.getFileName();
    List<String> commits =
        git.run("log", "--reverse", "--diff-filter=AM", "--format=%h", "--", ":(literal)" + name)
            .lines()
            .toList();
    if (commits.isEmpty()) {
      throw new IOException(baseline + " has no history; commit it first");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < commits.size(); i++) {
      String version = commits.get(i) + ":" + name;
      Table results = Csv.parse(git.run("show", version), version).where("options", SETTINGS);
      for (Row row : results.where("metric", "phrases", "own_phrases", "bytes").rows()) {
        double z =
            results
                .where("dataset", row.text("dataset"))
                .where("subject", SUBJECT_WITH_Z)
                .where("metric", "phrases")
                .min("value");
        boolean isParser = !row.text("metric").equals("bytes");
        rows.add(
            row.with("change", i + 1)
                .with("commit", commits.get(i))
                .with("algorithm", isParser ? row.text("subject") : "")
                .with("ratio", isParser ? row.number("value") / z : Double.NaN)
                .with("compressor", isParser ? "" : row.text("subject"))
                .with("bytes", isParser ? "" : row.text("value")));
      }
    }
    // A parser with a count of its own is drawn by that alone, or its line would jump.
    Table all = new Table(COLUMNS, rows);
    Set<String> own = all.where("metric", "own_phrases").valuesIfPresent("algorithm");
    return all.where(
        row -> !(row.text("metric").equals("phrases") && own.contains(row.text("algorithm"))));
  }

  /** Returns the figure of the parsers, and that of the compressors. */
  public static List<Figure> figures(Table history, AlgorithmColumns styles) {
    return List.of(
        new Figure(
            "history",
            "Approximation ratio from commit to commit",
            "A parser with a reference has ℓ = n/10. Each copy and each literal counts as a phrase, unless the baseline has the parser's own count."
                + " The count of an external program without a phrase format is unverified.",
            panels(history, styles, "algorithm", "ratio", "phrases / z")),
        new Figure(
            "history-compressors",
            "Compressed size from commit to commit",
            "",
            panels(history, styles, "compressor", "bytes", "bytes")));
  }

  private static List<List<Figure.Panel>> panels(
      Table history, AlgorithmColumns styles, String nameColumn, String column, String label) {
    List<Row> own = history.where(row -> !row.text(nameColumn).isEmpty()).rows();
    Table styled = styles.split(new Table(List.of(nameColumn), own));
    Curves curves = new Curves(styled, nameColumn, List.of());
    List<List<Figure.Panel>> groups = new ArrayList<>();
    for (Table rows : styled.groupBy("dataset").values()) {
      String dataset = rows.first().text("dataset");
      List<Figure.Panel> panels =
          new ArrayList<>(List.of(panel(dataset, rows, curves, column, Figure.Axis.log(label))));
      Set<String> far = rows.where(row -> row.number("ratio") > CLOSE).groupBy(nameColumn).keySet();
      if (!far.isEmpty()) {
        Table close = rows.where(row -> !far.contains(row.text(nameColumn)));
        panels.add(
            panel(
                dataset + ", within " + CLOSE + " z",
                close,
                curves,
                column,
                Figure.Axis.linear(label)));
      }
      groups.add(panels);
    }
    return groups;
  }

  private static Figure.Panel panel(
      String title, Table rows, Curves curves, String column, Figure.Axis y) {
    String last =
        rows.rows().stream().map(row -> ", up to " + row.text("commit")).reduce("", (a, b) -> b);
    return new Figure.Panel(
        title,
        Figure.Axis.counting("commits of the baseline" + last),
        y,
        curves.of(rows, row -> new Figure.Point(row.number("change"), row.number(column))));
  }
}
