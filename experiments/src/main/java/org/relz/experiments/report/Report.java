package org.relz.experiments.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.experiments.paper.Experiments;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.DataOrigin;
import org.relz.experiments.run.Drawing;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Workspace;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Csv;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Markdown;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.files.PendingFile;
import org.relz.frontend.input.Names;

/** Writes which of the paper's claims held, with every table and figure, from the CSV files. */
public final class Report {
  private final Workspace workspace;
  private final List<Experiment> experiments;
  // The rows of all experiments: their measurements, and their .run.csv files.
  private final Table results;
  private final Table provenance;
  private final DataNotes data;
  private final Drawing drawing;
  private final StringBuilder out = new StringBuilder();

  private Report(Workspace workspace, List<Experiment> experiments) throws IOException {
    this.workspace = workspace;
    this.experiments = Experiments.inReportOrder(experiments);
    List<Row> measurements = new ArrayList<>();
    List<Row> datasets = new ArrayList<>();
    for (Experiment experiment : this.experiments) {
      measurements.addAll(named(workspace.read(experiment), experiment));
      if (Files.exists(workspace.provenance(experiment))) {
        datasets.addAll(named(Csv.read(workspace.provenance(experiment)), experiment));
      }
    }
    this.results = new Table(List.of(), measurements);
    this.provenance = new Table(List.of(), datasets);
    this.drawing = Drawing.ofAll(workspace, experiments);
    this.data = new DataNotes(results, provenance);
  }

  /** Returns the rows of a table, each with the experiment's name in the column "experiment". */
  private static List<Row> named(Table table, Experiment experiment) {
    return table.rows().stream().map(row -> row.with("experiment", experiment.name())).toList();
  }

  /**
   * Writes report.md and report.html beside the figures, which must have been drawn, and returns
   * the two files. If the suite has no results of the paper's experiments, it writes nothing.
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
    for (Experiment experiment : experiments) {
      String gaps = workspace.gaps(experiment);
      if (!gaps.isEmpty()) {
        paragraph(
            "Incomplete: in %s, %s. Its verdicts cover only the rows that are there."
                .formatted(experiment.name(), gaps));
      }
    }
    heading("##", "The paper's claims");
    List<Claim> claims = claims();
    table(
        Table.of(
            List.of("Claim", "Section", "Verdict", "Evidence"),
            claims.stream()
                .map(
                    claim ->
                        List.of(
                            claim.statement(),
                            claim.section(),
                            Names.of(claim.verdict()).replace('-', ' '),
                            claim.evidence()))));
    paragraph(
        "A case is one dataset in one setting. It counts only if it meets the premise under which the paper makes the claim."
            + " A claim has held if it holds in every case that counts, and is not tested if no case counts. The premises are:");
    table(
        Table.of(
            List.of("Claim", "Premise"),
            claims.stream().map(claim -> List.of(claim.statement(), claim.premise()))));
    ratioRanges();
    heading("##", "Data");
    paragraph(data.origins());
    paragraph(data.standIns());
    data.warnings().forEach(this::paragraph);
    table(data.table());
    data.credits().forEach(this::paragraph);
    for (Experiment experiment : experiments) {
      section(experiment);
    }
    heading("##", "How it was run");
    table(runs(provenance));
    return out.toString().stripTrailing() + "\n";
  }

  private List<Claim> claims() throws IOException {
    List<Claim> claims = new ArrayList<>();
    for (Experiment experiment : experiments) {
      Table rows = workspace.read(experiment);
      if (isShown(experiment, rows)) {
        claims.addAll(experiment.claims(rows));
      }
    }
    return claims;
  }

  /** An experiment that {@code all} does not run is shown only if it has results. */
  private static boolean isShown(Experiment experiment, Table rows) {
    return experiment.partOfAll() || !rows.rows().isEmpty();
  }

  private void ratioRanges() {
    Table parses =
        results.where(
            row -> !row.textIfPresent("algorithm").isEmpty() && Double.isFinite(ratio(row)));
    if (!parses.rows().isEmpty()) {
      heading("##", "How close each parser comes to exact LZ");
      paragraph(
          "Phrases / z, where z is the number of phrases of exact LZ. The range covers every finished parse in this report"
              + " for which z was counted, whatever the premises of the claims. A parser that reports a count of its own, as LZ-End does, is shown by that count.");
      table(
          Table.of(
              List.of(
                  "Parser",
                  "Parses",
                  "Lowest",
                  "Highest",
                  "Worst case",
                  "Highest on real data",
                  "Worst real case"),
              parses.groupBy("algorithm").values().stream().map(Report::range)));
    }
  }

  private static List<String> range(Table parses) {
    Row worst = worst(parses).orElseThrow();
    Optional<Row> worstReal = worst(parses.where(DataOrigin::isReal));
    return List.of(
        Curves.label(worst, "algorithm"),
        Integer.toString(parses.rows().size()),
        Cells.fixed(parses.spread(Report::ratio).least(), 3),
        Cells.fixed(ratio(worst), 3),
        describe(worst),
        worstReal.map(row -> Cells.fixed(ratio(row), 3)).orElse(""),
        worstReal.map(Report::describe).orElse(""));
  }

  private static Optional<Row> worst(Table parses) {
    return parses.rows().stream().max(Comparator.comparingDouble(Report::ratio));
  }

  /** Counts phrases as the parser itself does, if it reports a count of its own. */
  private static double ratio(Row row) {
    double own = row.numberIfPresent("own_phrases");
    return (Double.isNaN(own) ? row.numberIfPresent("phrases") : own) / row.numberIfPresent("z");
  }

  private static String describe(Row row) {
    String ell = Cells.size(row.numberIfPresent("ell"));
    String reference = row.textIfPresent("reference");
    return row.text("dataset")
        + ", n = "
        + Cells.size(row.number("n"))
        + (ell.isEmpty() ? "" : ", ℓ = " + ell)
        + (reference.isEmpty() ? "" : ", " + reference)
        + " ("
        + row.text("experiment")
        + ")";
  }

  /** Returns a line for each setting in which experiments were run. */
  private static Table runs(Table provenance) {
    Field cpu = Field.of("CPU", row -> row.text("cpu") + ", " + row.text("cores") + " cores");
    Field options = Field.of("Options", row -> row.text("options") + plugins(row));
    Function<Row, String> setting =
        row ->
            Stream.of(Column.COMMIT, Column.JDK, cpu, options)
                .map(field -> field.cell(row))
                .toList()
                .toString();
    Field names =
        Field.of(
            "Experiments",
            row ->
                String.join(
                    ", ",
                    provenance
                        .where(other -> setting.apply(other).equals(setting.apply(row)))
                        .valuesIfPresent("experiment")));
    return provenance.firstOfEach(setting).show(names, Column.COMMIT, Column.JDK, cpu, options);
  }

  private static String plugins(Row provenance) {
    String jars = provenance.textIfPresent("plugins");
    return jars.isBlank() ? "" : "; plug-ins " + jars;
  }

  private void section(Experiment experiment) throws IOException {
    Table rows = workspace.read(experiment);
    if (!isShown(experiment, rows)) {
      return;
    }
    heading("##", experiment.title());
    if (rows.rows().isEmpty()) {
      paragraph(
          Files.exists(workspace.csv(experiment))
              ? "Nothing was measured: none of the chosen datasets and algorithms suits this experiment."
              : "No results. They come from: relz experiment " + experiment.name());
      return;
    }
    paragraph(experiment.about());
    for (Figure figure : drawing.figures(experiment)) {
      out.append("![")
          .append(Markdown.escape(figure.title()))
          .append("](")
          .append(figure.name())
          .append(".png)\n\n");
    }
    drawing.sheets(experiment).forEach(sheet -> out.append(Markdown.of(sheet)).append('\n'));
    Table unfinished = rows.where(row -> !row.text("status").strip().matches("(?i)ok|unchecked"));
    if (!unfinished.rows().isEmpty()) {
      paragraph(
          "Jobs that did not finish, of "
              + rows.rows().size()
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
