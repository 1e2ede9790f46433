package org.relz.experiments.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.plots.FigureFiles;
import org.relz.experiments.plots.Style;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.AlgorithmColumns;

/** Makes the figures and tables of a suite from its CSV files alone. */
public final class Drawing {
  private final Workspace workspace;
  private final Predicate<Row> chosen;

  // The look of each algorithm throughout the suite, by the column that names it.
  private final Map<String, Curves> looks = new HashMap<>();

  /** Draws only the rows that {@code chosen} accepts. */
  public Drawing(Workspace workspace, List<Experiment> experiments, Predicate<Row> chosen)
      throws IOException {
    this.workspace = workspace;
    this.chosen = chosen;
    List<Row> all = new ArrayList<>();
    for (Experiment experiment : experiments) {
      all.addAll(workspace.read(experiment).rows());
    }
    for (String column : List.of("algorithm", "compressor")) {
      Table named = new Table(List.of(), all).where(row -> row.cells().containsKey(column));
      looks.put(column, new Curves(named, column, List.of()));
    }
  }

  public static Drawing ofAll(Workspace workspace, List<Experiment> experiments)
      throws IOException {
    return new Drawing(workspace, experiments, row -> true);
  }

  /**
   * Returns the chosen rows. Runs may have recorded different looks for an algorithm; here it has
   * one.
   */
  private Table rows(Experiment experiment) throws IOException {
    Table rows = workspace.read(experiment).where(chosen);
    for (Map.Entry<String, Curves> kind : looks.entrySet()) {
      if (rows.columns().contains(kind.getKey())) {
        rows =
            rows.map(
                row ->
                    row.with(
                        AlgorithmColumns.LINE_STYLE,
                        kind.getValue().look(row.text(kind.getKey()))));
      }
    }
    return rows;
  }

  public List<Sheet> sheets(Experiment experiment) throws IOException {
    return sheets(experiment, experiment);
  }

  private List<Sheet> sheets(Experiment experiment, View view) throws IOException {
    Table rows = rows(experiment);
    String notes = notes(experiment, rows);
    return rows.rows().isEmpty()
        ? List.of()
        : view.sheets(rows).stream().map(sheet -> sheet.noting(notes)).toList();
  }

  public List<Figure> figures(Experiment experiment) throws IOException {
    return figures(experiment, experiment);
  }

  private List<Figure> figures(Experiment experiment, View view) throws IOException {
    Table rows = rows(experiment);
    String notes = notes(experiment, rows);
    return rows.rows().isEmpty()
        ? List.of()
        : view.figures(rows).stream()
            .filter(figure -> !figure.panels().isEmpty())
            .map(figure -> figure.noting(notes))
            .toList();
  }

  /** Returns what every caption must say: the machines, what was read in part, and the gaps. */
  private String notes(Experiment experiment, Table rows) throws IOException {
    Set<String> parts = new LinkedHashSet<>();
    for (Row whole : Results.read(workspace, experiment).provenance().rows()) {
      String dataset = whole.text("dataset");
      double read = rows.where("dataset", dataset).max("n");
      if (read < whole.number("n")) {
        parts.add(
            "the first %s of %s, which has %s"
                .formatted(Cells.size(read), dataset, Cells.size(whole.number("n"))));
      }
    }
    String machines = Conditions.aboutMachines(workspace.read(experiment));
    String gaps = workspace.gaps(experiment);
    return (machines
            + (parts.isEmpty() ? "" : " Read only in part: " + String.join("; ", parts) + ".")
            + (gaps.isEmpty() ? "" : " Incomplete: " + gaps + "."))
        .strip();
  }

  /**
   * Writes a view's figures and tables of an experiment into a folder, and returns their files.
   *
   * @param redraw whether to write a figure even if its files show the same data
   */
  public List<Path> save(Experiment experiment, View view, Path folder, Style style, boolean redraw)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (Sheet sheet : sheets(experiment, view)) {
      files.addAll(style == Style.PAPER ? List.of(sheet.saveForPrint(folder)) : sheet.save(folder));
    }
    for (Figure figure : figures(experiment, view)) {
      files.addAll(
          style == Style.PAPER
              ? FigureFiles.saveForPrint(figure, folder)
              : FigureFiles.save(figure, folder, redraw));
    }
    return files;
  }
}
