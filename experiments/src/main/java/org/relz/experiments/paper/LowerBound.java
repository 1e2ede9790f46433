package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.generators.Family;
import org.relz.experiments.generators.LowerBoundString;
import org.relz.experiments.generators.Recipe;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;

/** Theorem 2: a family of strings on which ReLZ's ratio grows as log n. */
public final class LowerBound implements Experiment {
  private static final int FEWEST_BITS = 4;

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
        "dataset", "bits", "n", "algorithm", "ell", "phrases", "z", "ratio", "status", "detail");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return false;
  }

  @Override
  public void run(Run run) throws IOException {
    for (int bits = FEWEST_BITS; bits <= run.scale().choose(14, 18, 20); bits += 2) {
      DatasetFile data =
          run.generate(
              "lower-bound-" + bits,
              "the string of section 5",
              Recipe.ofBits(Family.LOWER_BOUND, bits));
      run.log(data, "parsing");
      List<Parser> parsers = new ArrayList<>(run.parsers());
      parsers.removeIf(parser -> !parser.usesReference());
      parsers.add(Parsers.relzAdaptive());
      for (Parser parser : parsers) {
        Task whole = Task.parse(data, parser.name());
        Task task =
            parser.usesReference()
                ? whole.withEll(new LowerBoundString(bits).referenceSize())
                : whole;
        Measurement parse = run.lab().count(task);
        run.add(data, parse, Ratios.of(run, task, parse.count("phrases")).with("bits", bits));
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
                            Math.log(row.number("n")) / Math.log(2), row.number("ratio"))));
    return List.of(
        new Figure(
            name(),
            "Approximation ratio against log n (the paper's Theorem 2)",
            1,
            List.of(panel)));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Phrases on the lower-bound strings.",
            Table.of(
                List.of(
                    "b",
                    "n",
                    "z",
                    "relz",
                    "Paper's bound",
                    "relz / z",
                    "relz-refined / z",
                    "relz-adaptive / z"),
                results.groupBy("bits").values().stream().map(LowerBound::line))));
  }

  private static List<String> line(Table rows) {
    Table relz = rows.where("algorithm", "relz");
    double bits = rows.min("bits");
    return List.of(
        Cells.fixed(bits, 0),
        Cells.fixed(rows.min("n"), 0),
        Cells.fixed(rows.min("z"), 0),
        Cells.fixed(relz.min("phrases"), 0),
        Cells.fixed(bits / 2 * Math.pow(2, bits), 0),
        Cells.fixed(relz.min("ratio"), 3),
        Cells.fixed(rows.where("algorithm", "relz-refined").min("ratio"), 3),
        Cells.fixed(rows.where("algorithm", "relz-adaptive").min("ratio"), 3));
  }

  @Override
  public List<Claim> claims(Table results) {
    Table relz = results.where("algorithm", "relz");
    return List.of(
        Claim.of(
            "On the strings of Theorem 2 the ratio grows with log n",
            "the ratio at b - 2 / the ratio at b",
            1,
            relz.where(row -> row.number("bits") > FEWEST_BITS).groupBy("dataset"),
            rows ->
                relz.where(row -> row.number("bits") == rows.min("bits") - 2).min("ratio")
                    / rows.min("ratio")));
  }
}
