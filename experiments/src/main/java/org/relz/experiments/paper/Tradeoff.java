package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.parsers.Parser;

/** Ours: what each parser's ratio costs in memory and in time. */
public final class Tradeoff implements Experiment {
  private static final List<Integer> DIVISORS = List.of(100, 10, 3);

  @Override
  public String name() {
    return "tradeoff";
  }

  @Override
  public String title() {
    return "Beyond the paper: ratio against memory and time";
  }

  @Override
  public String about() {
    return "Parsers with a reference run with ℓ = n/100, n/10 and n/3. The others have the budget of Figure 5, or none if they"
        + " do not finish within it. Peak memory counts the JVM too, and LZ-End's ratio is by its own count.";
  }

  @Override
  public List<String> columns() {
    return TimedParses.COLUMNS;
  }

  /** One regular and one repetitive dataset. A prefix of the genomes would be neither. */
  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large() && !dataset.collection().equals(Optional.of("CereHR"));
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      // Short enough for the slow parsers, and a prefix on which Figure 5 has timed them.
      long length = run.scale().timed(data) / Scalability.GROWTH;
      for (Parser parser : run.parsers()) {
        Task task = Task.parse(data, parser.name()).withPrefix(length);
        if (parser.usesReference()) {
          for (int divisor : DIVISORS) {
            Task sized = task.withEll(length / divisor);
            TimedParses.add(run, data, sized, TimedParses.measure(run, data, sized));
          }
        } else {
          addWithinBudgetIfItFits(run, data, task);
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        for (int divisor : program.usesReference() ? DIVISORS : List.of(1)) {
          TimedParses.addProgram(run, data, program, length, length / divisor);
        }
      }
    }
  }

  private static void addWithinBudgetIfItFits(Run run, DatasetFile data, Task free)
      throws IOException {
    Task bounded = free.withBudget(run.scale().budget(data));
    Measurement parse = TimedParses.measure(run, data, bounded);
    if (parse.status().finished()) {
      TimedParses.add(run, data, bounded, parse);
    } else {
      TimedParses.add(run, data, free, TimedParses.measure(run, data, free));
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      panels.add(
          new Figure.Panel(
              Curves.title(rows),
              TimedParses.MEMORY,
              Ratios.AXIS,
              curves.of(
                  rows,
                  row ->
                      new Figure.Point(
                          TimedParses.mebibytes(row, "peak_bytes"), row.number("own_ratio")))));
      panels.add(
          new Figure.Panel(
              Curves.title(rows),
              Figure.Axis.log("seconds"),
              Ratios.AXIS,
              curves.of(
                  rows,
                  row ->
                      new Figure.Point(
                          row.number("seconds"),
                          row.number("own_ratio"),
                          row.number("seconds_error"),
                          Double.NaN))));
    }
    return List.of(
        new Figure(
            name(),
            "Ratio against memory and time; lower left is better (ℓ = n/100, n/10, n/3; lz-end by its own count)",
            2,
            panels));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(), "Every parser, with 95% confidence intervals.", TimedParses.table(results)));
  }
}
