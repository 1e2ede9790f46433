package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.generators.Example1;
import org.relz.datasets.generators.Family;
import org.relz.datasets.generators.Recipe;
import org.relz.experiments.measure.Probes;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

/** Example 1 and Theorem 1: how the choice of sources moves ReLZ's bits against nH_k. */
public final class Rightmost extends Experiment {
  private static final String EXAMPLE = "example1-";

  private static final Claim.Premise REFERENCE_IS_A =
      new Claim.Premise(
          "the strings of the example, with ℓ = |A|",
          "ℓ is not |A|",
          rows -> Premises.referenceIsA(wordBits(rows.first()), rows.min("ell")));

  public Rightmost() {
    super(
        "rightmost",
        "Example 1 and Theorem 1: rightmost sources",
        "only relz, on the strings of Example 1 and the datasets that are not large",
        "Theorem 1 bounds ReLZ's bits by nH_k + o(n log σ) if its sources are rightmost. Example 1 shows that with sources in the"
            + " prefix they can tend to 2n, where H_0 is about 1. Both are about limits, and at these sizes the lower-order terms are large."
            + " The code is Elias delta, which the theorem allows. Of the suite's datasets, those take part that have rightmost sources in Table 2.",
        EncodedSizes.COLUMNS);
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (Subject relz :
        run.parsers(any -> true).stream().filter(each -> each.is(Stage.SECOND)).toList()) {
      for (int bits = 4; bits <= run.scale().choose(9, 11, 12); bits++) {
        Recipe recipe = Recipe.ofBits(Family.EXAMPLE1, bits);
        run.sweep(run.generate(EXAMPLE + bits, "the string of Example 1", recipe), relz)
            .counting(Task.Kind.SOURCES)
            .fixedReference(new Example1(bits).referenceSize())
            .forEach(job -> EncodedSizes.add(run, job));
      }
      for (DatasetFile data : run.datasets()) {
        // A large dataset is here only if the user named it, and then it takes part.
        if (data.dataset().large() || run.scale().findsRightmostSources(data)) {
          long ell = run.scale().likeMedium(EncodedSizes.REFERENCE_SIZES.get(0), data.size());
          run.sweep(data, relz)
              .counting(Task.Kind.SOURCES)
              .references(List.of(ell))
              .forEach(job -> EncodedSizes.add(run, job));
        }
      }
    }
  }

  private static boolean isExample(Row row) {
    return row.text("dataset").matches(EXAMPLE + "\\d{1,2}");
  }

  /** Returns the b of Example 1, which ends the name of the dataset. */
  private static int wordBits(Row example) {
    return Integer.parseInt(example.text("dataset").substring(EXAMPLE.length()));
  }

  @Override
  public List<Figure> figures(Table results) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table parser : results.groupBy("algorithm").values()) {
      panels.add(example(parser.where(Rightmost::isExample).rows(), parser.first()));
      parser.where(row -> !isExample(row)).rows().forEach(row -> panels.add(dataset(row)));
    }
    return figure(
        "ReLZ's bits under Elias delta against the entropy (the paper's Example 1 and Theorem 1)",
        "",
        List.of(panels));
  }

  private static Figure.Panel example(List<Row> rows, Row parser) {
    Function<ToDoubleFunction<Row>, List<Figure.Point>> points =
        bits ->
            rows.stream()
                .map(
                    row ->
                        new Figure.Point(
                            Math.log(row.number("n")) / Math.log(2), bits.applyAsDouble(row)))
                .toList();
    return panel(
        "Example 1, against H_0" + variant(parser),
        "log2 n",
        sources -> points.apply(row -> EncodedSizes.perSymbol(row, EliasCode.DELTA, sources)),
        points.apply(row -> row.number("h0")));
  }

  private static Figure.Panel dataset(Row row) {
    return panel(
        Ratios.caseWithEll(row) + variant(row),
        "k",
        sources ->
            IntStream.of(0, Probes.ORDER)
                .mapToObj(
                    k -> new Figure.Point(k, EncodedSizes.perSymbol(row, EliasCode.DELTA, sources)))
                .toList(),
        IntStream.rangeClosed(0, Probes.ORDER)
            .mapToObj(k -> new Figure.Point(k, row.number("h" + k)))
            .toList());
  }

  /** Returns what follows "relz" in the row's parser: the value of a swept option, or nothing. */
  private static String variant(Row row) {
    return row.text("algorithm").replaceFirst("^" + Stage.SECOND.parser(), "");
  }

  private static Figure.Panel panel(
      String title,
      String x,
      Function<Sources, List<Figure.Point>> bits,
      List<Figure.Point> entropy) {
    List<Figure.Series> series = new ArrayList<>();
    for (Sources sources : Sources.values()) {
      series.add(
          new Figure.Series(Names.of(sources) + " sources", series.size(), 0, bits.apply(sources)));
    }
    series.add(new Figure.Series("H_k", series.size(), 1, entropy));
    return new Figure.Panel(
        title, Figure.Axis.linear(x), Figure.Axis.linear("bits per symbol"), series);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return sheet(
        "Bits per symbol of ReLZ under Elias delta, by the choice of sources.",
        results.show(
            Field.of("Dataset", row -> row.text("dataset") + variant(row)),
            Column.N,
            Column.ELL,
            EncodedSizes.field("own", EliasCode.DELTA, Sources.OWN),
            EncodedSizes.field("equal-phrase", EliasCode.DELTA, Sources.EQUAL_PHRASE),
            EncodedSizes.field("rightmost", EliasCode.DELTA, Sources.RIGHTMOST),
            Column.H0,
            Column.H6));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.that(
                "In Example 1, sources in the prefix cost more than 2n bits", "4", REFERENCE_IS_A)
            .check(
                "2n was %s times the bits under Elias delta",
                1,
                Stage.SECOND.rows(results).where(Rightmost::isExample).groupBy("dataset"),
                rows -> 2 / EncodedSizes.perSymbol(rows.first(), EliasCode.DELTA, Sources.OWN)));
  }
}
