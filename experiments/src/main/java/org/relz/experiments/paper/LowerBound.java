package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.LowerBoundString;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** Theorem 2: a family of strings on which ReLZ's ratio grows as log n. */
public final class LowerBound extends Experiment {
  private static final int FEWEST_BITS = 4;

  private static final Claim.Premise REFERENCE_IS_A =
      new Claim.Premise(
          "the strings of the theorem, with ℓ = |A|",
          "ℓ is not |A|",
          rows -> Premises.referenceIsA(rows.min("bits"), rows.min("ell")));

  public LowerBound() {
    super(
        "lower-bound",
        "Theorem 2: the lower bound",
        "the parsers that approximate LZ, on strings that it generates",
        "The strings of the paper's section 5, for each even b, with ℓ = |A|. The paper proves that ReLZ makes at least"
            + " b/2 times 2^b phrases, where z is of the order of 2^b. The second stage cannot merge them, so the curves of rlz-pref and relz coincide.",
        Columns.RATIOS.and(Column.BITS));
  }

  @Override
  public boolean needsDatasets() {
    return false;
  }

  @Override
  public void run(Run run) throws IOException {
    for (int bits = FEWEST_BITS; bits <= run.scale().choose(14, 18, 20); bits += 2) {
      Recipe recipe = Recipe.ofBits(Family.LOWER_BOUND, bits);
      DatasetFile data = run.generate("lower-bound-" + bits, "the string of section 5", recipe);
      for (Subject parser :
          run.parsers(each -> each.usesReference() || each.approximatesWithoutReference())) {
        run.sweep(data, parser)
            .fixedReference(new LowerBoundString(bits).referenceSize())
            .cells(Row.empty().with("bits", bits))
            .measure();
      }
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    Figure.Panel panel =
        new Figure.Panel(
            "the strings of section 5",
            Figure.Axis.linear("log2 n"),
            Figure.Axis.linear("phrases / z"),
            Curves.ofParsers(results)
                .of(
                    results,
                    row ->
                        new Figure.Point(
                            Math.log(row.number("n")) / Math.log(2), Ratios.own(row))));
    return figure(
        "Approximation ratio against log n (the paper's Theorem 2)",
        Ratios.about(results),
        List.of(List.of(panel)));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    Function<Row, Table> string = row -> results.where("bits", row.text("bits"));
    List<Field> fields =
        new ArrayList<>(
            List.of(
                Column.BITS,
                Field.fixed("n", 0, row -> row.number("n")),
                Field.fixed("z", 0, row -> string.apply(row).min("z")),
                Field.fixed(
                    "ReLZ's phrases",
                    0,
                    row -> Stage.SECOND.rows(string.apply(row)).min("phrases")),
                Field.fixed(
                    "Paper's bound",
                    0,
                    row -> row.number("bits") / 2 * Math.pow(2, row.number("bits")))));
    for (Row parser : results.firstOfEach(Column.ALGORITHM::cell).rows()) {
      String name = parser.text("algorithm");
      fields.add(
          Field.fixed(
              PARSER.cell(parser) + " / z",
              3,
              row -> string.apply(row).where("algorithm", name).spread(Ratios::own).least()));
    }
    return sheet(
        "Phrases on the lower-bound strings. " + Ratios.about(results),
        results.firstOfEach(Column.BITS::cell).show(fields));
  }

  @Override
  public List<Claim> claims(Table results) {
    Table relz = Stage.SECOND.rows(results);
    return List.of(
        Claim.that("On the strings of Theorem 2 the ratio grows with log n", "5", REFERENCE_IS_A)
            .check(
                "the ratio on the next shorter string was %s times as high",
                1,
                relz.where(row -> row.number("bits") > FEWEST_BITS).groupBy("dataset"),
                rows ->
                    relz.where(row -> row.number("bits") == rows.min("bits") - 2).min("ratio")
                        / rows.min("ratio")));
  }
}
