package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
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
import org.relz.parsers.Parser;
import org.relz.parsers.lz.IndexedBytes;

/** Figure 5: the parsers that work in small space, on growing prefixes under one budget. */
public final class Scalability implements Experiment {
  /** Each prefix is this many times the one before. */
  static final int GROWTH = 4;

  private static final List<String> NOT_IN_SMALL_SPACE = List.of("lz", "kkp3");
  private static final String[] RIVALS = {"em-lz", "lz-end", "orlbwt"};
  // The paper says "almost unaffected"; this is how much we take that to allow.
  private static final double FLAT = 1.5;

  @Override
  public String name() {
    return "parsers";
  }

  @Override
  public String title() {
    return "Figure 5: parsers in small space";
  }

  @Override
  public String about() {
    return "All parsers have one budget of working memory, 4 GB in the paper; peak memory counts the JVM too. The rivals are"
        + " our Java versions of the published algorithms. orlbwt and most of lz-end run on one thread, and the others on all cores."
        + " LZ-End's ratio is by its own count, as in the paper. A curve ends where its parser ran out of time or memory.";
  }

  @Override
  public List<String> columns() {
    return TimedParses.COLUMNS;
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      List<Long> lengths = new ArrayList<>(List.of(run.scale().timed(data)));
      while (lengths.size() < run.scale().choose(3, 4, 4) && lengths.get(0) >= GROWTH) {
        lengths.add(0, lengths.get(0) / GROWTH);
      }
      for (Parser parser : run.parsers()) {
        if (!NOT_IN_SMALL_SPACE.contains(parser.name())) {
          grow(
              run,
              data,
              Task.parse(data, parser.name()).withBudget(run.scale().budget(data)),
              lengths);
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        for (long length : lengths) {
          TimedParses.addProgram(
              run, data, program, length, run.scale().budget(data) / IndexedBytes.BYTES_PER_SYMBOL);
        }
      }
    }
  }

  private static void grow(Run run, DatasetFile data, Task whole, List<Long> lengths)
      throws IOException {
    boolean hopeless = false;
    for (long length : lengths) {
      Task task = whole.withPrefix(length);
      Measurement parse =
          hopeless
              ? Measurement.of(
                  Status.SKIPPED, "at its rate on a shorter prefix it would pass the time limit")
              : TimedParses.measure(run, data, task);
      TimedParses.add(run, data, task, parse);
      hopeless |=
          parse.status() == Status.TIMEOUT
              || GROWTH * parse.value("seconds") > run.scale().rivalLimit().toMillis() / 1e3;
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    Figure.Axis length = Figure.Axis.log("prefix in MiB");
    List<Figure.Panel> panels = new ArrayList<>();
    results
        .groupBy("dataset")
        .forEach(
            (name, rows) -> {
              panels.add(
                  new Figure.Panel(
                      name,
                      length,
                      Figure.Axis.log("seconds per MiB"),
                      curves.of(rows, Scalability::rate)));
              panels.add(
                  new Figure.Panel(
                      name,
                      length,
                      Ratios.AXIS,
                      curves.of(
                          rows,
                          row ->
                              new Figure.Point(
                                  TimedParses.mebibytes(row, "n"), row.number("own_ratio")))));
              panels.add(
                  new Figure.Panel(
                      name + ", budget " + Cells.size(rows.max("budget")),
                      length,
                      TimedParses.MEMORY,
                      curves.of(
                          rows,
                          row ->
                              new Figure.Point(
                                  TimedParses.mebibytes(row, "n"),
                                  TimedParses.mebibytes(row, "peak_bytes")))));
            });
    return List.of(
        new Figure(
            name(),
            "Time, ratio and memory under one budget (after the paper's Figure 5; lz-end by its own count)",
            3,
            panels));
  }

  private static Figure.Point rate(Row row) {
    double n = TimedParses.mebibytes(row, "n");
    return new Figure.Point(
        n, row.number("seconds") / n, Double.NaN, row.number("seconds_error") / n);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<Row> longest = new ArrayList<>();
    for (Table rows :
        results.groupBy(row -> row.text("dataset") + "\n" + row.text("algorithm")).values()) {
      Table finished = rows.where(row -> !Double.isNaN(row.number("seconds")));
      longest.add(
          finished.rows().isEmpty()
              ? rows.first()
              : finished.where(row -> row.number("n") == finished.max("n")).first());
    }
    return List.of(
        new Sheet(
            name(),
            "Each parser on the longest prefix that it finished, with 95% confidence intervals. The paper prints no numbers for this figure.",
            TimedParses.table(new Table(columns(), longest))));
  }

  @Override
  public List<Claim> claims(Table results) {
    Function<Row, String> prefix = row -> row.text("dataset") + ", " + Cells.size(row.number("n"));
    return List.of(
        Ratios.belowTwo("under a budget", results, prefix),
        Claim.of(
            "ReLZ is the fastest parser on a text longer than its reference",
            "its time / the least of em-lz, lz-end and orlbwt",
            1,
            // On a shorter one, relz and em-lz are both plain exact LZ.
            results.where(row -> !fitsWhole(results, row)).groupBy(prefix),
            rows ->
                rows.where("algorithm", "relz").min("seconds")
                    / leastTime(rows.where("algorithm", RIVALS))),
        Claim.of(
            "ReLZ's speed is flat in n",
            "its time per MiB on the longest prefix / its least on a shorter one",
            FLAT,
            results.where("algorithm", "relz").groupBy("dataset"),
            Scalability::slowdown));
  }

  private static boolean fitsWhole(Table results, Row row) {
    return results
            .where("dataset", row.text("dataset").strip())
            .where("algorithm", "relz")
            .max("ell")
        >= row.number("n");
  }

  /** A rival that ran out of time took at least the limit. */
  private static double leastTime(Table rivals) {
    return DoubleStream.of(
            rivals.min("seconds"),
            rivals.where("status", "timeout", "skipped").min("limit_seconds"))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private static double slowdown(Table rows) {
    double longest = rows.max("n");
    double least =
        rows.where(row -> row.number("n") < longest).rows().stream()
            .mapToDouble(row -> row.number("seconds") / row.number("n"))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    return rows.where(row -> row.number("n") == longest).min("seconds") / longest / least;
  }
}
