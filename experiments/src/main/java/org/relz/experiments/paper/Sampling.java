package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.OwnPrograms;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;

/** Not in the paper: what each sampling of {@code relz-adaptive} costs, beside external parsers. */
public final class Sampling implements Experiment {
  private static final List<Integer> SAMPLINGS = List.of(1, 2, 3, 5, 8);
  private static final long USUAL_BUDGET = 512 * Sizes.MIB;

  @Override
  public String name() {
    return "sampling";
  }

  @Override
  public String title() {
    return "Beyond the paper: phrases for speed";
  }

  @Override
  public String about() {
    return "Every time is that of a whole process, the start of the JVM included. Our parser has a budget of 512 MiB by default.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "n",
        "algorithm",
        "one_in",
        "phrases",
        "z",
        "ratio",
        "seconds",
        "seconds_error",
        "shots",
        "peak_bytes",
        "resident_bytes",
        "status",
        "detail");
  }

  @Override
  public boolean partOfAll() {
    return false;
  }

  @Override
  public String scope() {
    return "relz-adaptive at several samplings, and external parsers, as whole processes";
  }

  @Override
  public void run(Run run) throws IOException {
    Parser parser = Parsers.relzAdaptive();
    for (DatasetFile data : run.datasets()) {
      for (int sampling : SAMPLINGS) {
        run.sweep(data, parser.name())
            .budgets(parser.algorithmInfo())
            .timed()
            .forEach(
                setting -> {
                  long budget = setting.conditions().limit().orElse(USUAL_BUDGET);
                  Program program =
                      OwnPrograms.with(
                          parser, "-P", "sampling=" + sampling, "--memory", "" + budget);
                  Task task = setting.applyTo(Task.parse(data, parser.name()));
                  add(run, data, program, task, Row.empty().with("one_in", sampling));
                });
      }
      for (Program peer : run.programs(Program.Kind.PARSER)) {
        Task task = Task.parse(data, peer.name());
        run.sweep(data, peer.name())
            .references(peer.usesReference(), List.of(data.size() / 10))
            .timed()
            .forEach(setting -> add(run, data, peer, setting.applyTo(task), Row.empty()));
      }
    }
  }

  private static void add(Run run, DatasetFile data, Program program, Task task, Row cells)
      throws IOException {
    run.log(data, (program.name() + " " + cells.textIfPresent("one_in")).strip());
    Measurement parse = run.lab().time(program, task);
    run.add(data, parse, Ratios.of(run, task, parse.count("phrases")).with(cells));
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : bySampling(results).groupBy("dataset").values()) {
      panels.add(
          new Figure.Panel(
              Curves.title(rows),
              Figure.Axis.linear("phrases / z"),
              Figure.Axis.linear("seconds"),
              curves.of(rows, Sampling::point)));
    }
    return List.of(
        new Figure(
            name(),
            "Time against phrases; lower left is better",
            "The label of a point is its sampling; 3 is relz-fast. "
                + Ratios.about(results)
                + " "
                + Cells.aboutTimes(results),
            2,
            panels));
  }

  /** Rows of several runs may be in any order, and a line must pass its points by sampling. */
  private static Table bySampling(Table results) {
    return new Table(
        results.columns(),
        results.rows().stream()
            .sorted(Comparator.comparingDouble(row -> row.number("one_in")))
            .toList());
  }

  private static Figure.Point point(Row row) {
    return new Figure.Point(Spread.of(row.number("ratio")), Spread.ofTime(row, "seconds"))
        .labelled(row.text("one_in"));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Whole processes. " + Cells.aboutTimes(results),
            Table.of(
                    List.of(
                        "Dataset",
                        "Parser",
                        "Sampling",
                        "Phrases / z",
                        "Seconds",
                        "Peak anonymous, MiB",
                        "Peak resident, MiB",
                        "Status"),
                    results.rows().stream()
                        .map(
                            row ->
                                List.of(
                                    row.text("dataset"),
                                    row.text("algorithm") + Conditions.suffix(row),
                                    row.text("one_in"),
                                    Cells.fixed(row.number("ratio"), 3),
                                    Cells.seconds(row, "seconds"),
                                    Cells.mebibytes(row.number("peak_bytes")),
                                    Cells.mebibytes(row.numberIfPresent("resident_bytes")),
                                    Cells.status(row))))
                .withoutEmpty("Peak resident, MiB")));
  }
}
