package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.parsers.Parser;

/** Figure 3: the approximation ratio as the reference grows from a tenth of the text to all. */
public final class ReferenceSizes implements Experiment {
  private static final int TENTHS = 10;

  /**
   * Our refinement starts with a whole run of ReLZ, and reports the phrases after each of ReLZ's
   * stages. If it takes part, its run gives three curves for the price of one.
   */
  private static final String REFINED_RELZ = "relz-refined";

  /** For each stage of ReLZ, the figure in which a run of {@link #REFINED_RELZ} counts it. */
  private static final Map<String, String> STAGE_FIGURES =
      Map.of(Subjects.RLZ_PREF, "first_stage", Subjects.RELZ, "second_stage");

  @Override
  public String name() {
    return "reference-sizes";
  }

  @Override
  public String title() {
    return "Figure 3: the size of the reference";
  }

  @Override
  public String about() {
    return "The reference is a prefix of each medium dataset, and grows from ℓ = n/10 to ℓ = n. The paper prints no numbers for this figure.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "n",
        "algorithm",
        "ell",
        "tenths",
        "phrases",
        "z",
        "ratio",
        "status",
        "seconds",
        "origin");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    List<String> parsers =
        run.parsers().stream().filter(Parser::usesReference).map(Parser::name).toList();
    for (DatasetFile data : run.datasets()) {
      for (String parser : parsers) {
        run.log(data, parser);
        boolean sharesRun = STAGE_FIGURES.containsKey(parser) && parsers.contains(REFINED_RELZ);
        String figure = sharesRun ? STAGE_FIGURES.getOrDefault(parser, "phrases") : "phrases";
        for (int tenths : run.scale().referenceTenths()) {
          Measurement parse =
              run.lab().count(task(data, sharesRun ? REFINED_RELZ : parser, tenths));
          add(run, data, parser, tenths, parse, figure);
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        run.log(data, program.name());
        Measurement parse = null;
        for (int tenths : run.scale().referenceTenths()) {
          // A program without a reference runs once, and is drawn as a horizontal line.
          if (parse == null || program.usesReference()) {
            parse = run.lab().time(program, task(data, program.name(), tenths));
          }
          add(run, data, program.name(), tenths, parse, "phrases");
        }
      }
    }
  }

  private static Task task(DatasetFile data, String parser, int tenths) {
    return Task.parse(data, parser).withEll(data.size() * tenths / TENTHS);
  }

  private static void add(
      Run run, DatasetFile data, String parser, int tenths, Measurement parse, String figure)
      throws IOException {
    Task task = task(data, parser, tenths);
    run.add(
        data,
        parse,
        Ratios.of(run, task, parse.count(figure))
            .with(DataOrigin.cell(data))
            .with("ell", task.ell())
            .with("tenths", tenths));
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels =
        results.groupBy("dataset").values().stream()
            .map(
                rows ->
                    new Figure.Panel(
                        Curves.title(rows),
                        Figure.Axis.linear("reference size ℓ / n"),
                        Ratios.AXIS,
                        curves.of(
                            rows,
                            row ->
                                new Figure.Point(
                                    row.number("tenths") / TENTHS, row.number("ratio")))))
            .toList();
    return List.of(
        new Figure(
            name(),
            "Approximation ratio by reference size (after the paper's Figure 3)",
            2,
            panels));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Phrases with ℓ = n/10.",
            Table.of(
                List.of("Dataset", "z", "Parser", "ℓ", "Phrases", "Phrases / z", "Status"),
                results.where(row -> row.number("tenths") == 1).rows().stream()
                    .map(
                        row ->
                            List.of(
                                row.text("dataset"),
                                Cells.fixed(row.number("z"), 0),
                                Curves.label(row, "algorithm"),
                                Cells.size(row.number("ell")),
                                Cells.fixed(row.number("phrases"), 0),
                                Cells.fixed(row.number("ratio"), 3),
                                row.text("status"))))));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Ratios.belowTwo(
            "from ℓ = n/10 up",
            "1 and 7.2",
            Premises.LONGER_THAN_REFERENCE,
            results,
            row ->
                row.text("dataset")
                    + ", ℓ = "
                    + Cells.fixed(row.number("tenths") / TENTHS, 1)
                    + "n"));
  }
}
