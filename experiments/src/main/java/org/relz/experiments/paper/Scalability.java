package org.relz.experiments.paper;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Claim.Premise;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Job;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.run.MemoryRate;

/**
 * Figure 5: time, ratio and memory of the parsers that work in small space, on growing prefixes.
 */
public final class Scalability extends Experiment {
  private static final Figure.Axis PREFIX = Figure.Axis.log("prefix in MiB");

  private static final String SECTION = "7.4";
  private static final List<String> RIVALS = List.of("em-lz", "lz-end", "orlbwt");

  /** The paper says that speed is "almost unaffected" by n. We take that to allow this factor. */
  private static final double ALMOST_UNAFFECTED = 1.5;

  /**
   * Our ReLZ runs on all cores and two of its rivals on one. A lead that is no larger than the
   * number of cores may come from that alone, and then says nothing about the algorithms.
   */
  private static final Premise COMPARABLE_IMPLEMENTATIONS =
      new Premise(
          "comparable implementations: all are ours, in Java, and a lead must be larger than"
              + " ReLZ's use of all cores explains",
          "the lead that was measured is no larger than ReLZ's threads could explain",
          rows -> {
            double share = timeAgainstRivals(rows);
            boolean leads = share < 1;
            double threads = rows.first().numberIfPresent("threads");
            return !leads
                || share * (Double.isNaN(threads) ? rows.first().numberIfPresent("cores") : threads)
                    < 1;
          });

  private static final Premise TWO_LONG_PREFIXES =
      new Premise(
          "at least two prefixes longer than the reference",
          "fewer than two prefixes are longer than the reference",
          rows -> longerThanReference(rows).groupBy("n").size() >= 2);

  public Scalability() {
    super(
        "parsers",
        "Figure 5: parsers in small space",
        "the parsers, on the large datasets",
        "The parsers that can keep to a memory budget get the same one. A budget bounds the whole process, the JVM included."
            + " The parsers marked “no budget” take the memory that they need, as lz-end and orlbwt do in the paper; lz-end runs in compressed space."
            + " The built-in rivals are our Java versions of the published algorithms: orlbwt and most of lz-end run on one thread, and the"
            + " other parsers on all cores. After a time-out, a parser is not run on longer prefixes. Beyond 400 MB, it is run only if its speed so far would keep it within the time limit.",
        TimedParses.COLUMNS);
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      long ell = run.scale().budget(data) / MemoryRate.SUFFIX_ARRAY.bytesPerSymbol();
      // A parser that indexes the whole text in memory does not work in small space.
      for (Subject parser : run.parsers(each -> each.info().space() != AlgorithmInfo.Space.TEXT)) {
        // A parser that keeps to the budget chooses its own ℓ. Any other gets one that would fit.
        boolean choosesEll = parser.keepsToBudget() && parser.takesAllOptions();
        TimedParses.sweep(run, data, parser, choosesEll ? List.of() : List.of(ell))
            .forEach(job -> addCurve(job, run.scale().prefixes(data), 0));
      }
    }
  }

  /**
   * Measures a parser on growing prefixes, as one job, since a time-out on one spares the longer
   * ones. Only the prefixes of at least {@code shortestSaved} bytes get a row.
   */
  static void addCurve(Job curve, List<Long> lengths, long shortestSaved) throws IOException {
    Optional<String> whyNot = Optional.empty();
    for (int i = 0; i < lengths.size(); i++) {
      Job job = curve.onPrefix(lengths.get(i));
      Measurement parse =
          whyNot.isPresent() ? Measurement.of(Status.SKIPPED, whyNot.get()) : job.measure();
      if (lengths.get(i) >= shortestSaved) {
        job.add(parse, Row.empty());
      }
      if (whyNot.isEmpty() && i + 1 < lengths.size()) {
        whyNot = whyNotGoOn(parse, lengths.get(i), lengths.get(i + 1), job.limit().orElseThrow());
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
    return figure(
        "Time, memory and ratio on growing prefixes (after the paper's Figure 5)",
        TimedParses.notes(results),
        results,
        rows -> panels(rows, curves, TimedParses.hasResident(results)));
  }

  private static List<Figure.Panel> panels(Table rows, Curves curves, boolean resident) {
    String dataset = rows.first().text("dataset");
    List<Figure.Panel> panels = new ArrayList<>();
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
            TimedParses.anonymousAxis(rows),
            curves.of(rows, peak(Column.PEAK_BYTES))));
    if (resident) {
      panels.add(
          new Figure.Panel(
              dataset,
              PREFIX,
              TimedParses.RESIDENT_AXIS,
              curves.of(rows, peak(Column.RESIDENT_BYTES))));
    }
    Function<Row, Figure.Point> ratio = row -> point(row, Column.OWN_RATIO.spread(row));
    panels.add(new Figure.Panel(dataset, PREFIX, Ratios.AXIS, curves.of(rows, ratio)));
    for (Table close : Ratios.closeUp(rows).stream().toList()) {
      panels.add(
          new Figure.Panel(
              dataset + Ratios.CLOSE_UP, PREFIX, Ratios.CLOSE_AXIS, curves.of(close, ratio)));
    }
    return panels;
  }

  private static Function<Row, Figure.Point> peak(Column column) {
    return row -> point(row, TimedParses.inMebibytes(row, column));
  }

  private static Figure.Point rate(Row row) {
    Spread seconds = Spread.of(row, Cells.timedOut(row) ? "limit_seconds" : "seconds");
    return point(row, seconds.dividedBy(TimedParses.mebibytes(row, "n")));
  }

  /** What was measured before a time-out is a lower bound, and is marked as one. */
  private static Figure.Point point(Row row, Spread y) {
    double n = TimedParses.mebibytes(row, "n");
    return Cells.timedOut(row)
        ? Figure.Point.timeOut(n, y.median())
        : new Figure.Point(Spread.of(n), y);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        "Each parser on each prefix. The paper prints no numbers for this figure. "
            + TimedParses.notes(results),
        TimedParses.table(
            results,
            Field.significant(
                "Seconds per MiB",
                row -> Column.SECONDS.spread(row).median() / TimedParses.mebibytes(row, "n"))));
  }

  /** Returns what the paper's section 7.4 concludes from Figure 5. */
  @Override
  public List<Claim> claims(Table measured) {
    Table results = measured.map(TimedParses::withEllOption);
    Function<Row, String> prefix =
        row -> Cells.size(row.number("n")) + " of " + row.text("dataset");
    // Times are compared only on the same threads and the same kind of machine.
    Function<Row, String> sameHardware =
        row ->
            prefix.apply(row)
                + differing(results, row, "threads", " with --threads ")
                + differing(results, row, "machine", " on ");
    return List.of(
        Ratios.belowTwo(
            "under a memory budget",
            SECTION,
            Premises.LONGER_THAN_REFERENCE,
            results,
            row -> prefix.apply(row) + Conditions.suffix(row)),
        Claim.that(
                "ReLZ is faster than EMLZ, LZ-End and ORLBWT",
                SECTION,
                Premises.REAL_DATA,
                Premises.LONGER_THAN_REFERENCE,
                COMPARABLE_IMPLEMENTATIONS)
            .check(
                "ReLZ took %s times as long as the fastest rival, if a time-out counts as its limit",
                1, results.groupBy(sameHardware), Scalability::timeAgainstRivals),
        Claim.that(
                "ReLZ's speed is almost unaffected by n",
                SECTION,
                Premises.REAL_DATA,
                TWO_LONG_PREFIXES)
            .check(
                "a MiB took %s times as long on the slowest prefix as on the fastest; we allow "
                    + ALMOST_UNAFFECTED,
                ALMOST_UNAFFECTED,
                Stage.SECOND
                    .rows(results)
                    .groupBy(row -> row.text("dataset") + Conditions.suffix(row)),
                rows -> rangeOfSpeeds(longerThanReference(rows))));
  }

  private static String differing(Table results, Row row, String column, String lead) {
    return results.valuesIfPresent(column).size() > 1 ? lead + row.text(column) : "";
  }

  /**
   * A time-out gives a lower bound on a time, so it can count against a parser and never for it. If
   * ReLZ ran in several settings, its slowest counts.
   */
  private static double timeAgainstRivals(Table rows) {
    Table relz = Stage.SECOND.rows(rows);
    boolean relzFinished = relz.where("status", "timeout").rows().isEmpty();
    double ratio =
        Claim.againstBest(
            secondsAtLeast(relz).greatest(),
            RIVALS,
            name -> {
              Table rival = rows.where("algorithm", name);
              return (relzFinished ? secondsAtLeast(rival) : TimedParses.seconds(rival)).least();
            });
    return relzFinished || ratio >= 1 ? ratio : Double.NaN;
  }

  private static Spread secondsAtLeast(Table rows) {
    return rows.spread(Scalability::secondsAtLeast);
  }

  /** A job that was not run has no time, not even a lower bound. */
  private static double secondsAtLeast(Row row) {
    return Cells.timedOut(row) ? row.number("limit_seconds") : Spread.of(row, "seconds").median();
  }

  private static Table longerThanReference(Table relz) {
    return relz.where(row -> !Premises.referenceIsWholeText(row));
  }

  /** Returns the greatest time per byte over the least, whichever prefix is the longer. */
  private static double rangeOfSpeeds(Table relz) {
    Table finished = relz.where(row -> Double.isFinite(row.number("seconds")));
    ToDoubleFunction<Row> rate = row -> secondsAtLeast(row) / row.number("n");
    double range = relz.spread(rate).greatest() / finished.spread(rate).least();
    // The prefixes that did not finish could only widen the range.
    return finished.rows().size() == relz.rows().size() || range >= ALMOST_UNAFFECTED
        ? range
        : Double.NaN;
  }
}
