package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;
import org.relz.parsers.run.MemoryRate;

/**
 * Figure 5: time, ratio and memory of the parsers that work in small space, on growing prefixes.
 */
public final class Scalability implements Experiment {
  private static final Figure.Axis PREFIX = Figure.Axis.log("prefix in MiB");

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
    return "The parsers that can keep to a memory budget get the same one, which is 4 GB in the paper. The others,"
        + " such as lz-end and orlbwt, take the memory that they need, as they do in the paper; lz-end runs in compressed space. Peak memory includes the JVM."
        + " The rivals are our Java versions of the published algorithms: orlbwt and most of lz-end run on one thread, and the"
        + " other parsers on all cores. LZ-End's ratio is by its own count of phrases, as in the paper. A time-out is drawn at"
        + " the time limit and at the memory reached by then, so the true values may lie far above it. After a time-out, the parser is not run on longer prefixes.";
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
      List<Long> lengths = run.scale().prefixes(data);
      for (Parser parser : run.parsers()) {
        // A parser that indexes the whole text in memory does not work in small space. A user who
        // loads one as a plug-in still wants to see it here.
        if (parser.algorithmInfo().space() != AlgorithmInfo.Space.TEXT
            || run.pluginJar(parser).isPresent()) {
          addCurve(run, data, parser, lengths);
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        for (long length : lengths) {
          TimedParses.addProgram(
              run,
              data,
              program,
              length,
              run.scale().budget(data) / MemoryRate.SUFFIX_ARRAY.bytesPerSymbol());
        }
      }
    }
  }

  private static void addCurve(Run run, DatasetFile data, Parser parser, List<Long> lengths)
      throws IOException {
    Task whole = TimedParses.task(run, data, parser);
    boolean timedOut = false;
    for (long length : lengths) {
      Task task = whole.withPrefix(length);
      Measurement parse =
          timedOut
              ? Measurement.of(Status.SKIPPED, "it timed out on a shorter prefix")
              : TimedParses.measure(run, data, task);
      TimedParses.add(run, data, parser, task, parse);
      timedOut |= parse.status() == Status.TIMEOUT;
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      String dataset = rows.first().text("dataset");
      String budget = Cells.size(rows.max("budget"));
      panels.add(
          new Figure.Panel(
              PanelTitles.withTimeOuts(rows, "algorithm"),
              PREFIX,
              Figure.Axis.log("seconds per MiB"),
              curves.of(rows, Scalability::rate)));
      panels.add(
          new Figure.Panel(
              budget.isEmpty() ? dataset : dataset + ", budget " + budget,
              PREFIX,
              TimedParses.MEMORY,
              curves.of(rows, row -> point(row, TimedParses.mebibytes(row, "peak_bytes")))));
      panels.add(ratioPanel(dataset, rows, curves));
      panels.add(ratioPanel(dataset + ", " + Ratios.CLOSE_UP, Ratios.closeToZ(rows), curves));
    }
    return List.of(
        new Figure(
            name(),
            "Time, memory and ratio on growing prefixes (after the paper's Figure 5; lz-end by its own count)",
            2,
            panels));
  }

  private static Figure.Panel ratioPanel(String title, Table rows, Curves curves) {
    return new Figure.Panel(
        title, PREFIX, Ratios.AXIS, curves.of(rows, row -> point(row, row.number("own_ratio"))));
  }

  private static Figure.Point rate(Row row) {
    double n = TimedParses.mebibytes(row, "n");
    return timedOut(row)
        ? point(row, row.number("limit_seconds") / n)
        : new Figure.Point(
            n, row.number("seconds") / n, Double.NaN, row.number("seconds_error") / n);
  }

  /** What was measured before a time-out is a lower bound, and is marked as one. */
  private static Figure.Point point(Row row, double y) {
    double n = TimedParses.mebibytes(row, "n");
    return timedOut(row) ? Figure.Point.timeOut(n, y) : new Figure.Point(n, y);
  }

  private static boolean timedOut(Row row) {
    return row.text("status").equals("timeout");
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Each parser on each prefix. A time that was taken several times has its 95% confidence interval."
                + " The paper prints no numbers for this figure.",
            TimedParses.table(results)));
  }

  @Override
  public List<Claim> claims(Table results) {
    return ScalabilityClaims.of(results);
  }
}
