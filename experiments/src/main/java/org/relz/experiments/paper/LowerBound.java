package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.LowerBoundString;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.parsers.Parser;

/** Theorem 2: a family of strings on which ReLZ's ratio grows as log n. */
public final class LowerBound implements Experiment {
  private static final int FEWEST_BITS = 4;

  private static final Claim.Premise REFERENCE_IS_A =
      new Claim.Premise(
          "the strings of the theorem, with ℓ = |A|",
          "ℓ is not |A|",
          rows -> Premises.referenceIsA(rows.min("bits"), rows.min("ell")));

  @Override
  public String name() {
    return "lower-bound";
  }

  @Override
  public String title() {
    return "Theorem 2: the lower bound";
  }

  @Override
  public String about() {
    return "The strings of the paper's section 5, for each even b, with ℓ = |A|. The paper proves that ReLZ makes at least"
        + " b/2 times 2^b phrases, where z is of the order of 2^b. The second stage cannot merge them, so the curves of rlz-pref and relz coincide.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "bits",
        "n",
        "algorithm",
        "ell",
        "phrases",
        "own_phrases",
        "z",
        "ratio",
        "status",
        "detail",
        "origin");
  }

  @Override
  public boolean needsDatasets() {
    return false;
  }

  @Override
  public String scope() {
    return "the parsers that approximate LZ, on strings that it generates";
  }

  @Override
  public void run(Run run) throws IOException {
    List<Parser> parsers =
        run.parsers().stream()
            .filter(
                parser ->
                    parser.usesReference()
                        || Subjects.approximatesWithoutReference(parser)
                        || run.isAskedFor(parser.name()))
            .toList();
    for (int bits = FEWEST_BITS; bits <= run.scale().choose(14, 18, 20); bits += 2) {
      DatasetFile data =
          run.generate(
              "lower-bound-" + bits,
              "the string of section 5",
              Recipe.ofBits(Family.LOWER_BOUND, bits));
      run.log(data, "parsing");
      for (Parser parser : parsers) {
        Task whole = Task.parse(data, parser.name());
        Task task =
            parser.usesReference()
                ? whole.withEll(new LowerBoundString(bits).referenceSize())
                : whole;
        Row cells = DataOrigin.cell(data).with("bits", bits);
        run.sweep(data, parser.name())
            .forEach(
                setting -> {
                  Measurement parse = run.lab().count(task);
                  run.add(data, parse, Ratios.of(run, task, parse.count("phrases")).with(cells));
                });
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
    return List.of(
        new Figure(
            name(),
            "Approximation ratio against log n (the paper's Theorem 2)",
            Ratios.about(results),
            1,
            List.of(panel)));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    Set<String> parsers = results.groupBy("algorithm").keySet();
    List<String> columns =
        new ArrayList<>(List.of("b", "n", "z", "ReLZ's phrases", "Paper's bound"));
    parsers.forEach(
        parser ->
            columns.add(
                Curves.label(results.where("algorithm", parser).first(), "algorithm") + " / z"));
    return List.of(
        new Sheet(
            name(),
            "Phrases on the lower-bound strings. " + Ratios.about(results),
            Table.of(
                columns,
                results.groupBy("bits").values().stream().map(rows -> line(rows, parsers)))));
  }

  private static List<String> line(Table rows, Set<String> parsers) {
    double bits = rows.min("bits");
    List<String> line =
        new ArrayList<>(
            List.of(
                Cells.fixed(bits, 0),
                Cells.fixed(rows.min("n"), 0),
                Cells.fixed(rows.min("z"), 0),
                Cells.fixed(rows.where("algorithm", Subjects.RELZ).min("phrases"), 0),
                Cells.fixed(bits / 2 * Math.pow(2, bits), 0)));
    parsers.forEach(
        parser ->
            line.add(
                Cells.fixed(
                    Spread.of(
                            rows.where("algorithm", parser).rows().stream()
                                .mapToDouble(Ratios::own))
                        .least(),
                    3)));
    return line;
  }

  @Override
  public List<Claim> claims(Table results) {
    Table relz = results.where("algorithm", Subjects.RELZ);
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
