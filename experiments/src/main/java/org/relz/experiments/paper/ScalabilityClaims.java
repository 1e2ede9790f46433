package org.relz.experiments.paper;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Claim.Premise;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;

/** What the paper's section 7.4 concludes from Figure 5. */
final class ScalabilityClaims {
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

  private ScalabilityClaims() {}

  static List<Claim> of(Table results) {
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
                1, results.groupBy(sameHardware), ScalabilityClaims::timeAgainstRivals),
        Claim.that(
                "ReLZ's speed is almost unaffected by n",
                SECTION,
                Premises.REAL_DATA,
                TWO_LONG_PREFIXES)
            .check(
                "a MiB took %s times as long on the slowest prefix as on the fastest; we allow "
                    + ALMOST_UNAFFECTED,
                ALMOST_UNAFFECTED,
                results
                    .where("algorithm", Subjects.RELZ)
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
    Table relz = rows.where("algorithm", Subjects.RELZ);
    boolean relzFinished = relz.where("status", "timeout").rows().isEmpty();
    double ratio =
        Rivals.againstBest(
            secondsAtLeast(relz).greatest(),
            RIVALS,
            name -> {
              Table rival = rows.where("algorithm", name);
              return (relzFinished ? secondsAtLeast(rival) : TimedParses.seconds(rival)).least();
            });
    return relzFinished || ratio >= 1 ? ratio : Double.NaN;
  }

  private static Spread secondsAtLeast(Table rows) {
    return Spread.of(rows.rows().stream().mapToDouble(ScalabilityClaims::secondsAtLeast));
  }

  /** A job that was not run has no time, not even a lower bound. */
  private static double secondsAtLeast(Row row) {
    return row.text("status").equals("timeout")
        ? row.number("limit_seconds")
        : Spread.ofTime(row, "seconds").median();
  }

  private static Table longerThanReference(Table relz) {
    return relz.where(row -> !Premises.referenceIsWholeText(row));
  }

  /** Returns the greatest time per byte over the least, whichever prefix is the longer. */
  private static double rangeOfSpeeds(Table relz) {
    Table finished = relz.where(row -> Double.isFinite(row.number("seconds")));
    ToDoubleFunction<Row> rate = row -> secondsAtLeast(row) / row.number("n");
    double range =
        Spread.of(relz.rows().stream().mapToDouble(rate)).greatest()
            / Spread.of(finished.rows().stream().mapToDouble(rate)).least();
    // The prefixes that did not finish could only widen the range.
    return finished.rows().size() == relz.rows().size() || range >= ALMOST_UNAFFECTED
        ? range
        : Double.NaN;
  }
}
