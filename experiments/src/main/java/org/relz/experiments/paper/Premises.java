package org.relz.experiments.paper;

import org.relz.experiments.run.Claim.Premise;
import org.relz.experiments.run.DataOrigin;
import org.relz.experiments.run.Stage;
import org.relz.experiments.tables.Row;

/** The premises that several claims share. Each is checked from the rows of a case alone. */
final class Premises {
  /** The least n/z that the paper's Table 1 calls highly repetitive is Influenza's 201. */
  private static final int HIGHLY_REPETITIVE = 200;

  /** Uniformly random mutations of a random text behave unlike any collection in the paper. */
  static final Premise REAL_DATA =
      new Premise(
          "real data",
          "the data is generated, or the CSV file does not say that it is real",
          rows -> rows.rows().stream().allMatch(DataOrigin::isReal));

  static final Premise REPETITIVE =
      new Premise(
          "n/z of at least " + HIGHLY_REPETITIVE + ", as in the paper's repetitive collections",
          "n/z is below " + HIGHLY_REPETITIVE + " or unknown",
          rows ->
              rows.rows().stream()
                  .anyMatch(
                      row -> row.number("n") / row.numberIfPresent("z") >= HIGHLY_REPETITIVE));

  /** A reference that holds the whole text makes ReLZ the same as exact LZ. */
  static final Premise LONGER_THAN_REFERENCE =
      new Premise(
          "a text longer than the reference",
          "the reference is the whole text",
          rows ->
              Stage.SECOND.rows(rows).rows().stream().noneMatch(Premises::referenceIsWholeText));

  private Premises() {}

  static boolean referenceIsWholeText(Row row) {
    return row.number("ell") >= row.number("n");
  }

  /** The strings of sections 4 and 5 start with A: all 2^b words of b bits, each followed by 2. */
  static boolean referenceIsA(double bits, double ell) {
    return ell == (bits + 1) * Math.pow(2, bits);
  }
}
