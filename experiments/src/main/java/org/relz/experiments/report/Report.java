package org.relz.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.input.Names;

/** Writes which of the paper's claims held, with every table and figure, from the CSV files. */
public final class Report {
  private final Workspace workspace;
  private final List<Experiment> experiments;
  private final StringBuilder out = new StringBuilder();

  private Report(Workspace workspace, List<Experiment> experiments) {
    this.workspace = workspace;
    this.experiments = experiments;
  }

  /**
   * Writes the report beside the figures, which must be drawn, and returns its two files; none if
   * the suite has none of the paper's experiments.
   */
  public static List<Path> write(Workspace workspace, List<Experiment> experiments)
      throws IOException {
    if (workspace.measured(experiments).stream().noneMatch(Experiment::partOfAll)) {
      return List.of();
    }
    String title = "ReLZ reproduced on the " + workspace.suite() + " suite";
    String text = new Report(workspace, experiments).markdown(title);
    Path markdown = workspace.plots().resolve("report.md");
    Path html = workspace.plots().resolve("report.html");
    PendingFile.write(markdown, text.getBytes(UTF_8));
    PendingFile.write(html, Html.page(title, text, workspace.plots()).getBytes(UTF_8));
    return List.of(markdown, html);
  }

  private String markdown(String title) throws IOException {
    heading("#", title);
    paragraph(
        "The experiments of “Lempel–Ziv-like Parsing in Small Space” by Kosolobov, Valenzuela, Navarro and Puglisi,"
            + " run again. Every number here was measured, except those marked as the paper's.");
    Table provenance = provenance();
    paragraph(standIns(provenance));
    warnings(provenance).forEach(this::paragraph);
    heading("##", "The paper's claims");
    table(claims());
    heading("##", "Data");
    table(data(provenance));
    for (Experiment experiment : experiments) {
      section(experiment);
    }
    heading("##", "How it was run");
    table(runs(provenance));
    return out.toString().stripTrailing() + "\n";
  }

  private Table provenance() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Experiment experiment : experiments) {
      if (Files.exists(workspace.provenance(experiment))) {
        Csv.read(workspace.provenance(experiment))
            .rows()
            .forEach(row -> rows.add(row.with("experiment", experiment.name())));
      }
    }
    return new Table(List.of(), rows);
  }

  private static String standIns(Table provenance) {
    if (provenance.rows().isEmpty()) {
      return "These results have no .run.csv files beside them, so it is not known which data were stand-ins.";
    }
    int standIns = provenance.where("stand_in", "yes").groupBy("dataset").size();
    int papers =
        provenance
            .where("stand_in", "no")
            .where(row -> !row.text("collection").isBlank())
            .groupBy("dataset")
            .size();
    return standIns
        + " of the datasets are stand-ins for the paper's collections, and "
        + (papers == 0 ? "none is" : papers + " are")
        + " the paper's own. A verdict below is about these data: a claim that fails on a stand-in may still hold on the paper's collection.";
  }

  /** The record of a run by the first release has no column of warnings. */
  private static List<String> warnings(Table provenance) {
    return provenance.rows().stream()
        .filter(row -> !row.cells().getOrDefault("warnings", "").isBlank())
        .map(row -> "Warning about " + row.text("dataset") + ": " + row.text("warnings") + ".")
        .distinct()
        .toList();
  }

  private Table claims() throws IOException {
    List<List<String>> lines = new ArrayList<>();
    for (Experiment experiment : experiments) {
      for (Claim claim : experiment.claims(workspace.read(experiment))) {
        lines.add(
            List.of(
                claim.statement(),
                Names.of(claim.verdict()).replace('-', ' '),
                claim.evidence(),
                experiment.name()));
      }
    }
    return Table.of(List.of("Claim", "Verdict", "Evidence", "Experiment"), lines.stream());
  }

  private static Table data(Table provenance) {
    return Table.of(
        List.of("Dataset", "Relation to the paper", "Content", "Size", "SHA-256 begins"),
        provenance.groupBy(row -> row.text("dataset") + row.text("sha256")).values().stream()
            .map(Table::first)
            .map(
                row ->
                    List.of(
                        row.text("dataset"),
                        relation(row),
                        row.text("role"),
                        Cells.size(row.number("n")),
                        row.text("sha256").replaceFirst("(?<=^.{12}).*", ""))));
  }

  private static String relation(Row row) {
    String collection = row.text("collection");
    if (collection.isBlank()) {
      return "none of its collections";
    }
    return (row.text("stand_in").equals("yes") ? "stand-in for " : "its collection ") + collection;
  }

  private static Table runs(Table provenance) {
    Function<Row, List<String>> setting =
        row ->
            List.of(
                row.text("commit"),
                row.text("jdk"),
                row.text("cpu") + ", " + row.text("cores") + " cores",
                row.text("options"));
    return Table.of(
        List.of("Experiments", "Commit", "JDK", "CPU", "Options"),
        provenance.groupBy(row -> setting.apply(row).toString()).values().stream()
            .map(
                rows ->
                    Stream.concat(
                            Stream.of(String.join(", ", rows.groupBy("experiment").keySet())),
                            setting.apply(rows.first()).stream())
                        .toList()));
  }

  private void section(Experiment experiment) throws IOException {
    Table results = workspace.read(experiment);
    if (results.rows().isEmpty() && !experiment.partOfAll()) {
      return;
    }
    heading("##", experiment.title());
    if (results.rows().isEmpty()) {
      paragraph("No results. They come from: relz experiment " + experiment.name());
      return;
    }
    paragraph(experiment.about());
    for (Figure figure : experiment.figures(results)) {
      if (!figure.panels().isEmpty()) {
        out.append("![")
            .append(Markdown.escape(figure.title()))
            .append("](")
            .append(figure.name())
            .append(".png)\n\n");
      }
    }
    experiment.sheets(results).forEach(sheet -> out.append(Markdown.of(sheet)).append('\n'));
    Table unfinished =
        results.where(row -> !row.text("status").strip().matches("(?i)ok|unchecked"));
    if (!unfinished.rows().isEmpty()) {
      paragraph(
          "Rows without figures, of "
              + results.rows().size()
              + " in "
              + experiment.name()
              + ".csv: "
              + unfinished.groupBy("status").entrySet().stream()
                  .map(group -> group.getValue().rows().size() + " " + group.getKey())
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  private void heading(String level, String text) {
    out.append(level).append(' ');
    paragraph(text);
  }

  private void paragraph(String text) {
    out.append(Markdown.escape(text)).append("\n\n");
  }

  private void table(Table table) {
    out.append(Markdown.of(table)).append('\n');
  }
}
