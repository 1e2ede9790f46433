package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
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
          "resident_bytes",
          "limit_seconds",
          "status",
          "detail",
          "origin",
          "cores");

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

  static void addProgram(Run run, DatasetFile data, Program program, Task task) throws IOException {
    run.log(data, program.name() + " on " + Sizes.format(task.length()));
    Measurement parse = run.lab().time(program, task);
    run.add(
        data,
        parse,
        Ratios.withOwn(run, task, parse)
            .with(DataOrigin.cell(data))
            .with("limit_seconds", program.timeout().toMillis() / 1e3));
  }

  static double mebibytes(Row row, String column) {
    return row.number(column) / Sizes.MIB;
  }

  /** Returns the spread of the rows' median times. */
  static Spread seconds(Table rows) {
    return Spread.of(
        rows.rows().stream().mapToDouble(row -> Spread.ofTime(row, "seconds").median()));
  }

  /** Adds the ℓ that the user has set, if any, to a row's condition. */
  static Row withEllOption(Row row) {
    String ell = row.textIfPresent("ell_option");
    return ell.isEmpty() ? row : Conditions.add(row, "ℓ = " + ell);
  }

  /** Marks the rows that no budget binds, unless that is all of them. */
  static Table markUnbound(Table rows) {
    return rows.valuesIfPresent("budget").isEmpty()
        ? rows
        : rows.map(row -> row.text("budget").isEmpty() ? Conditions.add(row, "no budget") : row);
  }

  /** Says, for a caption, what the times, the peaks and the counts are. */
  static String notes(Table results) {
    return String.join(" ", Cells.aboutTimes(results), Peaks.about(results), Ratios.about(results))
        .strip();
  }

  static Table table(Table results) {
    return Table.of(
            List.of(
                "Dataset",
                "n, MiB",
                "Parser",
                "Budget, MiB",
                "ℓ, MiB",
                "Phrases / z",
                "Seconds",
                "Seconds per MiB",
                "Peak anonymous, MiB",
                "Peak resident, MiB",
                "Status"),
            results.rows().stream()
                .map(
                    row ->
                        List.of(
                            row.text("dataset"),
                            Cells.mebibytes(row.number("n")),
                            Curves.label(row, "algorithm"),
                            Cells.mebibytes(Conditions.budget(row)),
                            Cells.mebibytes(row.number("ell")),
                            Cells.fixed(row.number("own_ratio"), 3),
                            Cells.seconds(row, "seconds"),
                            Cells.significant(
                                Spread.ofTime(row, "seconds").median() / mebibytes(row, "n")),
                            Cells.mebibytes(row.number("peak_bytes")),
                            Cells.mebibytes(row.numberIfPresent("resident_bytes")),
                            Cells.status(row))))
        .withoutEmpty("Peak resident, MiB");
  }
}
