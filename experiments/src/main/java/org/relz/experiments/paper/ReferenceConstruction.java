package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;
import org.relz.parsers.ReferenceStrategy;

/** Figure 4: three ways to build a reference, at three sizes, after each stage. */
public final class ReferenceConstruction implements Experiment {
  private static final List<Long> SIZES = List.of(8_000_000L, 400_000_000L, 1_000_000_000L);
  private static final List<String> STRATEGIES =
      Stream.of(ReferenceStrategy.values()).map(Names::of).toList();

  @Override
  public String name() {
    return "reference-construction";
  }

  @Override
  public String title() {
    return "Figure 4: the construction of the reference";
  }

  @Override
  public String about() {
    return "RANDOM and PRUNE build an external reference, so they parse reference + text, and z is that of the text alone."
        + " The paper's three sizes are 8 MB, 400 MB and 1 GB.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "collection",
        "n",
        "reference",
        "ell",
        "algorithm",
        "phrases",
        "z",
        "ratio",
        "status",
        "detail");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      for (ReferenceStrategy strategy : ReferenceStrategy.values()) {
        run.log(data, Names.of(strategy));
        for (long size : SIZES) {
          Task task =
              Task.parse(data, "relz")
                  .withReference(strategy)
                  .withEll(run.scale().likeLarge(size, data.size()));
          Measurement parse = run.lab().count(task);
          Row cells = Row.empty().with("reference", Names.of(strategy)).with("ell", task.ell());
          run.add(
              data,
              parse,
              Ratios.of(run, task, parse.count("first_stage"))
                  .with(cells)
                  .with("algorithm", "rlz-pref"));
          run.add(data, parse, Ratios.of(run, task, parse.count("phrases")).with(cells));
        }
      }
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = new Curves(results, "reference", STRATEGIES);
    List<Figure.Panel> panels = new ArrayList<>();
    for (String stage : List.of("rlz-pref", "relz")) {
      for (Table rows : results.where("algorithm", stage).groupBy("dataset").values()) {
        panels.add(
            new Figure.Panel(
                rows.first().text("dataset")
                    + (stage.equals("relz") ? ", second stage" : ", first stage"),
                Figure.Axis.log("ℓ in MB"),
                Ratios.AXIS,
                curves.of(
                    rows, row -> new Figure.Point(row.number("ell") / 1e6, row.number("ratio")))));
      }
    }
    return List.of(
        new Figure(
            name(),
            "Approximation ratio by the construction of the reference (after the paper's Figure 4)",
            panels.size() == 6 ? 3 : 2,
            panels));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<String> columns = new ArrayList<>(List.of("Dataset", "ℓ"));
    STRATEGIES.forEach(strategy -> columns.add(strategy + ", first stage"));
    STRATEGIES.forEach(strategy -> columns.add(strategy + ", second stage"));
    columns.add("Paper's prefix, second stage");
    return List.of(
        new Sheet(
            name(),
            "Phrases / z. The paper gives a range over its three sizes, on its own collection.",
            Table.of(
                columns,
                results.groupBy(ReferenceConstruction::setting).values().stream()
                    .map(ReferenceConstruction::line))));
  }

  private static List<String> line(Table rows) {
    List<String> line =
        new ArrayList<>(List.of(rows.first().text("dataset"), Cells.size(rows.min("ell"))));
    for (String stage : List.of("rlz-pref", "relz")) {
      STRATEGIES.forEach(
          strategy ->
              line.add(
                  Cells.fixed(
                      rows.where("algorithm", stage).where("reference", strategy).min("ratio"),
                      2)));
    }
    line.add(Published.of(rows.first()).prefixRatios());
    return line;
  }

  private static String setting(Row row) {
    return row.text("dataset") + ", ℓ = " + Cells.size(row.number("ell"));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Ratios.belowTwo(
            "with a short prefix of a large dataset",
            results.where("reference", "prefix"),
            ReferenceConstruction::setting),
        Claim.of(
            "PREFIX is best after the second stage",
            "its phrases / those of the better of RANDOM and PRUNE",
            1,
            results.where("algorithm", "relz").groupBy(ReferenceConstruction::setting),
            rows ->
                rows.where("reference", "prefix").min("phrases")
                    / rows.where("reference", "random", "prune").min("phrases")));
  }
}
