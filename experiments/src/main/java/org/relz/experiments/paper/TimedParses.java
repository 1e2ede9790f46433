package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/** The rows that give a parser's ratio, time and peak memory. */
final class TimedParses {
  static final List<String> COLUMNS =
      List.of(
          "dataset",
          "collection",
          "n",
          "algorithm",
          "budget",
          "ell",
          "levels",
          "phrases",
          "own_phrases",
          "z",
          "ratio",
          "own_ratio",
          "seconds",
          "seconds_error",
          "shots",
          "peak_bytes",
          "limit_seconds",
          "status",
          "detail",
          "origin",
          "cores");

  static final Figure.Axis MEMORY = Figure.Axis.log("peak memory in MiB");

  private TimedParses() {}

  /**
   * Returns a parser's job on a whole dataset. Only a parser that can keep to a budget gets one.
   */
  static Task task(Run run, DatasetFile data, Parser parser) {
    Task task = Task.parse(data, inSmallSpace(parser));
    return parser.algorithmInfo().space() == AlgorithmInfo.Space.BUDGET
        ? task.withBudget(run.scale().budget(data))
        : task;
  }

  /** Names the variant of a parser that works in small space. The user's own options prevail. */
  static String inSmallSpace(Parser parser) {
    Variant chosen = Variant.named(parser.name());
    Map<String, String> options = new TreeMap<>(parser.algorithmInfo().smallSpaceSettings());
    options.putAll(chosen.options());
    return new Variant(chosen.algorithm(), options).name();
  }

  static Measurement measure(Run run, DatasetFile data, Task task) throws IOException {
    run.log(data, task.subject() + " on " + Sizes.format(task.length()));
    return run.lab().time(task, run.scale().rivalLimit());
  }

  /** Adds a row under the name that the user chose, which leaves out the small-space settings. */
  static void add(Run run, DatasetFile data, Parser parser, Task task, Measurement parse)
      throws IOException {
    run.add(
        data,
        parse,
        Ratios.withOwn(run, task, parse)
            .with("algorithm", parser.name())
            .with(DataOrigin.cell(data))
            .with("cores", Runtime.getRuntime().availableProcessors())
            .with("budget", task.budget())
            .with("limit_seconds", run.scale().rivalLimit().toMillis() / 1e3));
  }

  /** Times an external program on a prefix. {@code ell} is ignored if it uses no reference. */
  static void addProgram(Run run, DatasetFile data, Program program, long length, long ell)
      throws IOException {
    run.log(data, program.name() + " on " + Sizes.format(length));
    Task whole = Task.parse(data, program.name()).withPrefix(length);
    Task task = program.usesReference() ? whole.withEll(Math.min(length, ell)) : whole;
    Measurement parse = run.lab().time(program, task);
    run.add(
        data,
        parse,
        Ratios.withOwn(run, task, parse).with(DataOrigin.cell(data)).with("ell", task.ell()));
  }

  static double mebibytes(Row row, String column) {
    return row.number(column) / Sizes.MIB;
  }

  static Table table(Table results) {
    return Table.of(
        List.of(
            "Dataset",
            "n",
            "Parser",
            "Budget",
            "ℓ",
            "Phrases / z",
            "Seconds",
            "Peak memory",
            "Status"),
        results.rows().stream()
            .map(
                row ->
                    List.of(
                        row.text("dataset"),
                        Cells.size(row.number("n")),
                        Curves.label(row, "algorithm"),
                        Cells.size(row.number("budget")),
                        Cells.size(row.number("ell")),
                        Cells.fixed(row.number("own_ratio"), 3),
                        Cells.seconds(row, "seconds"),
                        Cells.size(row.number("peak_bytes")),
                        Cells.status(row))));
  }
}
