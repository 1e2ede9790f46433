package org.relz.experiments.paper;

import java.util.List;
import java.util.function.Function;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Claim.Premise;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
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
            return !leads || share * rows.first().numberIfPresent("cores") < 1;
          });

  private static final Premise TWO_LONG_PREFIXES =
      new Premise(
          "at least two prefixes longer than the reference",
          "fewer than two prefixes are longer than the reference",
          rows -> longerThanReference(rows).groupBy("n").size() >= 2);

  private ScalabilityClaims() {}

  static List<Claim> of(Table results) {
    Function<Row, String> prefix = row -> row.text("dataset") + ", " + Cells.size(row.number("n"));
    return List.of(
        Ratios.belowTwo(
            "under a memory budget", SECTION, Premises.LONGER_THAN_REFERENCE, results, prefix),
        Claim.that(
                "ReLZ is faster than EMLZ, LZ-End and ORLBWT",
                SECTION,
                Premises.REAL_DATA,
                Premises.LONGER_THAN_REFERENCE,
                COMPARABLE_IMPLEMENTATIONS)
            .check(
                "ReLZ's time / the fastest rival's",
                1,
                results.groupBy(prefix),
                ScalabilityClaims::timeAgainstRivals),
        Claim.that(
                "ReLZ's speed is almost unaffected by n",
                SECTION,
                Premises.REAL_DATA,
                TWO_LONG_PREFIXES)
            .check(
                "The time per MiB on the longest prefix / the least on a shorter one",
                ALMOST_UNAFFECTED,
                results.where("algorithm", Subjects.RELZ).groupBy("dataset"),
                rows -> slowdown(longerThanReference(rows))));
  }

  /**
   * A time-out gives a lower bound on a time, so it can count against a parser and never for it.
   */
  private static double timeAgainstRivals(Table rows) {
    Table relz = rows.where("algorithm", Subjects.RELZ);
    boolean relzFinished = Double.isFinite(relz.min("seconds"));
    double ratio =
        Rivals.againstBest(
            secondsAtLeast(relz),
            RIVALS,
            name -> {
              Table rival = rows.where("algorithm", name);
              return relzFinished ? secondsAtLeast(rival) : rival.min("seconds");
            });
    return relzFinished || ratio >= 1 ? ratio : Double.NaN;
  }

  /** A prefix is skipped after a shorter one has timed out, so it too needs at least the limit. */
  private static double secondsAtLeast(Table rows) {
    double seconds = rows.min("seconds");
    return Double.isFinite(seconds)
        ? seconds
        : rows.where("status", "timeout", "skipped").min("limit_seconds");
  }

  private static Table longerThanReference(Table relz) {
    return relz.where(row -> !Premises.referenceIsWholeText(row));
  }

  private static double slowdown(Table relz) {
    double longest = relz.max("n");
    double bestRate =
        relz.where(row -> row.number("n") < longest).rows().stream()
            .mapToDouble(row -> row.number("seconds") / row.number("n"))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    Table last = relz.where(row -> row.number("n") == longest);
    double slowdown = secondsAtLeast(last) / longest / bestRate;
    boolean finished = Double.isFinite(last.min("seconds"));
    return finished || slowdown >= ALMOST_UNAFFECTED ? slowdown : Double.NaN;
  }
}
