package org.relz.experiments.regression;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.files.Git;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;

/** How the ratio phrases / z changed over the commits of the baseline file. */
public final class History {
  // The values of the baseline's columns "options" and "subject" from which ratios are taken.
  private static final String SETTING = "ell=n/10";
  private static final String SUBJECT_WITH_Z = "lz";

  private History() {}

  /** Returns a row for each commit, oldest first, and each parser with a reference. */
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
      Table counts = Csv.parse(git.run("show", version), version).where("metric", "phrases");
      for (Row row : counts.where("options", SETTING).rows()) {
        double z =
            counts
                .where("dataset", row.text("dataset"))
                .where("subject", SUBJECT_WITH_Z)
                .min("value");
        rows.add(
            row.with("change", i + 1)
                .with("commit", commits.get(i))
                .with("algorithm", row.text("subject"))
                .with("ratio", row.number("value") / z));
      }
    }
    return new Table(List.of("change", "commit", "dataset", "algorithm", "ratio"), rows);
  }

  public static Figure figure(Table history) {
    Curves curves = Curves.ofParsers(history);
    List<Figure.Panel> panels = new ArrayList<>();
    history
        .groupBy("dataset")
        .forEach(
            (name, rows) ->
                panels.add(
                    new Figure.Panel(
                        name,
                        Figure.Axis.counting(
                            "commits of the baseline, up to "
                                + rows.rows().get(rows.rows().size() - 1).text("commit")),
                        Figure.Axis.log("phrases / z"),
                        curves.of(
                            rows,
                            row -> new Figure.Point(row.number("change"), row.number("ratio"))))));
    return new Figure(
        "history", "Approximation ratio with ℓ = n/10, from commit to commit", 2, panels);
  }
}
