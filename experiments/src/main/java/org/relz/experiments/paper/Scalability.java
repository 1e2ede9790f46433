package org.relz.experiments.paper;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.Setting;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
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
    return "The parsers that can keep to a memory budget get the same one. A budget bounds the whole process, the JVM included."
        + " The parsers marked “no budget” take the memory that they need, as lz-end and orlbwt do in the paper; lz-end runs in compressed space."
        + " The rivals are our Java versions of the published algorithms: orlbwt and most of lz-end run on one thread, and the"
        + " other parsers on all cores. After a time-out, a parser is not run on longer prefixes. Beyond 400 MB, it is run only if its speed so far would keep it within the time limit.";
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
  public String scope() {
    return "the parsers, on the large datasets";
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      List<Long> lengths = run.scale().prefixes(data);
      for (Parser parser : run.parsers()) {
        // A parser that indexes the whole text in memory does not work in small space.
        if (parser.algorithmInfo().space() != AlgorithmInfo.Space.TEXT
            || run.isAskedFor(parser.name())) {
          run.sweep(data, parser.name())
              .references(parser.usesReference(), List.of())
              .budgets(parser.algorithmInfo())
              .timed()
              .forEach(setting -> addCurve(run, data, parser, setting, lengths));
        }
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        long ell = run.scale().budget(data) / MemoryRate.SUFFIX_ARRAY.bytesPerSymbol();
        for (long length : lengths) {
          Task task = Task.parse(data, program.name()).withPrefix(length);
          run.sweep(data, program.name())
              .references(program.usesReference(), List.of(ell))
              .timed()
              .forEach(
                  setting -> TimedParses.addProgram(run, data, program, setting.applyTo(task)));
        }
      }
    }
  }

  /** A curve is one job, since a time-out on one prefix spares the longer ones. */
  private static void addCurve(
      Run run, DatasetFile data, Parser parser, Setting setting, List<Long> lengths)
      throws IOException {
    // The suite's budget serves to choose ℓ, and might not hold an ℓ that the user has chosen.
    Task whole =
        setting.hasUsersReference()
            ? Task.parse(data, TimedParses.inSmallSpace(parser))
            : TimedParses.task(run, data, parser);
    Optional<String> whyNot = Optional.empty();
    for (int i = 0; i < lengths.size(); i++) {
      Task task = setting.applyTo(whole.withPrefix(lengths.get(i)));
      Measurement parse =
          whyNot.isPresent()
              ? Measurement.of(Status.SKIPPED, whyNot.get())
              : TimedParses.measure(run, data, task);
      TimedParses.add(run, data, parser, task, parse);
      if (whyNot.isEmpty() && i + 1 < lengths.size()) {
        whyNot = whyNotGoOn(parse, task.length(), lengths.get(i + 1), run.scale().rivalLimit());
      }
    }
  }

  /** Returns the reason, if a parse of one prefix shows that the next would take too long. */
  static Optional<String> whyNotGoOn(Measurement parse, long length, long next, Duration limit) {
    if (parse.status() == Status.TIMEOUT) {
      return Optional.of("it timed out on a shorter prefix");
    }
    double expectedSeconds = parse.value("seconds") / length * next;
    return length >= Scale.PREFIX_FOR_ALL && expectedSeconds > limit.toMillis() / 1e3
        ? Optional.of("at its speed on a shorter prefix it would time out")
        : Optional.empty();
  }

  @Override
  public List<Figure> figures(Table measured) {
    Table results = TimedParses.markUnbound(measured.map(TimedParses::withEllOption));
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table rows : results.groupBy("dataset").values()) {
      String dataset = rows.first().text("dataset");
      panels.add(
          new Figure.Panel(
              dataset,
              PREFIX,
              Figure.Axis.log("seconds per MiB"),
              curves.of(rows, Scalability::rate)));
      panels.add(
          new Figure.Panel(
              dataset,
              PREFIX,
              Peaks.anonymousAxis(rows),
              curves.of(rows, row -> point(row, Peaks.anonymousMebibytes(row)))));
      panels.add(ratioPanel(dataset, rows, curves));
      panels.add(ratioPanel(dataset + ", " + Ratios.CLOSE_UP, Ratios.closeToZ(rows), curves));
    }
    // These come last, so that each dataset keeps its block of four panels.
    for (Table rows : results.groupBy("dataset").values()) {
      if (Peaks.hasResident(rows)) {
        panels.add(
            new Figure.Panel(
                rows.first().text("dataset"),
                PREFIX,
                Peaks.RESIDENT_AXIS,
                curves.of(rows, row -> point(row, Peaks.residentMebibytes(row)))));
      }
    }
    return List.of(
        new Figure(
            name(),
            "Time, memory and ratio on growing prefixes (after the paper's Figure 5)",
            TimedParses.notes(results),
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
        : new Figure.Point(Spread.of(n), Spread.ofTime(row, "seconds").dividedBy(n));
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
            "Each parser on each prefix. The paper prints no numbers for this figure. "
                + TimedParses.notes(results),
            TimedParses.table(results)));
  }

  @Override
  public List<Claim> claims(Table results) {
    return ScalabilityClaims.of(results.map(TimedParses::withEllOption));
  }
}
