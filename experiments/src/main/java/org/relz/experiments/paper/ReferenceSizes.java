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
  private static final int STEPS = 10;

  // relz-refined begins with all of relz, and relz with all of rlz-pref, so one run counts three.
  private static final Map<String, String> STAGES =
      Map.of("rlz-pref", "first_stage", "relz", "second_stage");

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
    return "The reference is a prefix of ℓ = n/10, 2n/10, …, n bytes of each medium dataset. The paper prints no numbers for this figure.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset", "n", "algorithm", "ell", "tenths", "phrases", "z", "ratio", "status", "seconds");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      for (Parser parser : run.parsers().stream().filter(Parser::usesReference).toList()) {
        run.log(data, parser.name());
        String measured = STAGES.containsKey(parser.name()) ? "relz-refined" : parser.name();
        for (int step = 1; step <= STEPS; step++) {
          Measurement parse = run.lab().count(task(data, measured, step));
          add(run, data, parser.name(), step, parse, STAGES.getOrDefault(parser.name(), "phrases"));
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        run.log(data, program.name());
        Measurement parse = null;
        for (int step = 1; step <= STEPS; step++) {
          // A program without a reference runs once, and is a level line.
          if (parse == null || program.usesReference()) {
            parse = run.lab().time(program, task(data, program.name(), step));
          }
          add(run, data, program.name(), step, parse, "phrases");
        }
      }
    }
  }

  private static Task task(DatasetFile data, String parser, int step) {
    return Task.parse(data, parser).withEll(data.size() * step / STEPS);
  }

  private static void add(
      Run run, DatasetFile data, String parser, int step, Measurement parse, String figure)
      throws IOException {
    Task task = task(data, parser, step);
    run.add(
        data,
        parse,
        Ratios.of(run, task, parse.count(figure)).with("ell", task.ell()).with("tenths", step));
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
                                    row.number("tenths") / STEPS, row.number("ratio")))))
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
                                row.text("algorithm"),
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
            results,
            row ->
                row.text("dataset")
                    + ", ℓ = "
                    + Cells.fixed(row.number("tenths") / STEPS, 1)
                    + "n"));
  }
}
