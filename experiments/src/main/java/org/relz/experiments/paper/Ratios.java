package org.relz.experiments.paper;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Stage;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.experiments.variants.Variant;

/** The columns that compare a parse with exact LZ. */
public final class Ratios {
  static final Figure.Axis AXIS = Figure.Axis.log("phrases / z");

  // A parse's phrases and its ratio, by the parser's own count if it has one.
  static final Field PHRASES = Field.fixed("Phrases", 0, Ratios::ownPhrases);
  static final Field RATIO = Field.fixed("Phrases / z", 3, Ratios::own);

  // A parser that is far from z stretches the axis so much that the others cannot be told apart.
  private static final int CLOSE = 2;

  /** The axis of a panel whose parsers are all close to z. */
  static final Figure.Axis CLOSE_AXIS = Figure.Axis.linear("phrases / z");

  /** Ends the title of such a panel. */
  static final String CLOSE_UP = ", within " + CLOSE + " z";

  private Ratios() {}

  /** Returns the rows of the algorithms that never exceed 2z, by their own count of phrases. */
  static Table closeToZ(Table rows) {
    Set<String> far =
        rows.where(row -> row.number("own_ratio") > CLOSE).groupBy("algorithm").keySet();
    return rows.where(row -> !far.contains(row.text("algorithm")));
  }

  /** Returns the rows of a close-up, unless it would be empty or would repeat the whole panel. */
  static Optional<Table> closeUp(Table rows) {
    Table drawn = rows.where(row -> Double.isFinite(row.number("own_ratio")));
    Table close = closeToZ(drawn);
    return Optional.of(close)
        .filter(kept -> !kept.rows().isEmpty() && kept.rows().size() < drawn.rows().size());
  }

  /** Returns a row's phrases as the parser itself counts them, which tables and figures show. */
  static double ownPhrases(Row row) {
    return row.number(hasOwnCount(row) ? "own_phrases" : "phrases");
  }

  /** Returns {@link #ownPhrases} / z. */
  static double own(Row row) {
    return hasOwnCount(row) ? ownPhrases(row) / row.number("z") : row.number("ratio");
  }

  private static boolean hasOwnCount(Row row) {
    return Double.isFinite(row.numberIfPresent("own_phrases"));
  }

  /** Says, for a caption, how the phrases of these rows are counted. */
  public static String about(Table rows) {
    Set<String> own =
        rows.where(Ratios::hasOwnCount)
            .groupBy(row -> Variant.named(row.text("algorithm")).algorithm())
            .keySet();
    return "Each copy and each literal counts as a phrase"
        + (own.isEmpty()
            ? "."
            : ", except in the own count of "
                + String.join(" and of ", own)
                + ", which is shown as reported.");
  }

  /** Names the case of a row by its dataset, its ℓ and its conditions. */
  static String caseWithEll(Row row) {
    return row.text("dataset")
        + " with ℓ = "
        + Cells.size(row.number("ell"))
        + Conditions.suffix(row);
  }

  /**
   * Returns the paper's claim that ReLZ stays below 2z on real data, for one experiment.
   *
   * @param setting the experiment's setting, in words
   * @param caseOf names the case that a row belongs to
   */
  static Claim belowTwo(
      String setting,
      String section,
      Claim.Premise premise,
      Table results,
      Function<Row, String> caseOf) {
    return Claim.that("ReLZ's ratio is below 2, " + setting, section, Premises.REAL_DATA, premise)
        .check(
            "ReLZ made %s z phrases",
            2, Stage.SECOND.rows(results).groupBy(caseOf), rows -> rows.max("ratio"));
  }
}
