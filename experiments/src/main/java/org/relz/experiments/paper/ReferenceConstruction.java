package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.ReferenceStrategy;

/** Figure 4: three ways to build a reference, at three sizes, after each stage. */
public final class ReferenceConstruction extends Experiment {
  /** The paper's three reference sizes. */
  static final List<Long> SIZES = List.of(8_000_000L, 400_000_000L, 1_000_000_000L);

  private static final List<String> STRATEGIES =
      Stream.of(ReferenceStrategy.values()).map(Names::of).toList();

  private static final Claim.Premise PAPER_SIZED_REFERENCE =
      new Claim.Premise(
          "a reference of at least 8 MB, the paper's smallest, and a longer text",
          "the reference is below 8 MB or is the whole text",
          rows -> rows.min("ell") >= SIZES.get(0) && !Premises.referenceIsWholeText(rows.first()));

  public ReferenceConstruction() {
    super(
        "reference-construction",
        "Figure 4: the construction of the reference",
        "the parsers with a reference, on the large datasets",
        "RANDOM and PRUNE build an external reference, so they parse reference + text, and z is that of the text alone."
            + " The paper's three sizes are 8 MB, 400 MB and 1 GB. The first stage is RLZ_pref, and the second gives ReLZ's phrases.",
        Columns.RATIOS.and(Column.REFERENCE));
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    List<Subject> parsers = run.parsers(each -> each.is(Stage.SECOND));
    // A run of ReLZ gives the counts of its first stage too.
    boolean hasRelz = parsers.stream().anyMatch(each -> each.is(Stage.SECOND));
    for (DatasetFile data : run.datasets()) {
      List<Long> usual =
          SIZES.stream().map(size -> run.scale().likeLarge(size, data.size())).toList();
      for (Subject parser : parsers) {
        boolean isCovered = hasRelz && parser.name().equals(Stage.FIRST.parser());
        if (parser.usesReference() && parser.takesAllOptions() && !isCovered) {
          run.sweep(data, parser)
              .stages(parser.is(Stage.SECOND) ? List.of(Stage.FIRST) : List.of())
              .over(Column.REFERENCE, List.of(ReferenceStrategy.values()), Task::withReference)
              .references(usual)
              .budgets()
              .seeds()
              .measure();
        }
      }
    }
  }

  /** Returns the name of the row's parser, in which ReLZ's stages are called first and second. */
  private static String stage(Row row) {
    return row.text("algorithm")
        .replaceFirst("^" + Stage.FIRST.parser() + "(?= |$)", "first stage")
        .replaceFirst("^" + Stage.SECOND.parser() + "(?= |$)", "second stage");
  }

  private static String notes(Table results) {
    int seeds = results.valuesIfPresent("seed").size();
    boolean hasFirstStage =
        results.rows().stream().anyMatch(row -> stage(row).startsWith("first stage"));
    return Ratios.about(results)
        + " The counts with random and prune are unverified"
        + (hasFirstStage ? ", and so are those of the first stage." : ".")
        + (seeds < 2
            ? ""
            : " The references random and prune were drawn %d times; shown are the median, the least and the greatest."
                .formatted(seeds));
  }

  /** Returns the spread over the seeds of one way to build the reference. */
  private static Spread overSeeds(Table rows, String strategy, ToDoubleFunction<Row> value) {
    return rows.where("reference", strategy).spread(value);
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = new Curves(results, "reference", STRATEGIES);
    return figure(
        "Approximation ratio by the construction of the reference (after the paper's Figure 4)",
        notes(results),
        results,
        dataset ->
            dataset.groupBy("algorithm").values().stream()
                .map(rows -> panel(rows, curves))
                .toList());
  }

  private static Figure.Panel panel(Table rows, Curves curves) {
    return new Figure.Panel(
        Curves.title(rows) + ", " + stage(rows.first()),
        Figure.Axis.log("ℓ in MiB"),
        // Only the first stage is far from z.
        Stage.FIRST.isNamed(rows.first().text("algorithm")) ? Ratios.AXIS : Ratios.CLOSE_AXIS,
        curves.of(rows, row -> new Figure.Point(row.number("ell") / Sizes.MIB, Ratios.own(row))));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<Field> ratios = fields(results, Ratios::own, 2);
    ratios.add(Published.PREFIX_RATIOS.headed("Paper's prefix, second stage"));
    Table cases = results.firstOfEach(Ratios::caseWithEll);
    return List.of(
        new Sheet(
            name(),
            "Phrases / z. The paper gives a range over its three sizes, on its own collection. "
                + notes(results),
            cases.show(ratios)),
        new Sheet(
            name() + "-phrases",
            "Phrases. " + notes(results),
            cases.show(fields(results, Ratios::ownPhrases, 0))));
  }

  /** Returns the fields of a table that has a value for each stage and strategy. */
  private static List<Field> fields(Table results, ToDoubleFunction<Row> value, int decimals) {
    List<Field> fields = new ArrayList<>();
    fields.add(Field.of("Dataset", row -> row.text("dataset") + Conditions.suffix(row)));
    fields.addAll(List.of(Column.ELL.inMebibytes(), Column.Z));
    for (Table rows : results.groupBy("algorithm").values()) {
      for (String strategy : STRATEGIES) {
        Function<Row, Table> same =
            line -> rows.where(row -> Ratios.caseWithEll(row).equals(Ratios.caseWithEll(line)));
        fields.add(
            Field.of(
                strategy + ", " + stage(rows.first()),
                line ->
                    overSeeds(same.apply(line), strategy, value)
                        .format(each -> Cells.fixed(each, decimals))));
      }
    }
    return fields;
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Ratios.belowTwo(
            "with a short prefix of a large dataset as the reference",
            "7.3",
            PAPER_SIZED_REFERENCE,
            results.where("reference", "prefix"),
            Ratios::caseWithEll),
        Claim.that(
                "After the second stage, PREFIX has fewer phrases than RANDOM and PRUNE",
                "7.3",
                Premises.REAL_DATA,
                PAPER_SIZED_REFERENCE)
            .check(
                "PREFIX had %s times as many phrases as the better of the two",
                1,
                Stage.SECOND.rows(results).groupBy(Ratios::caseWithEll),
                rows ->
                    Claim.againstBest(
                        rows.where("reference", "prefix").min("phrases"),
                        List.of("random", "prune"),
                        rival -> overSeeds(rows, rival, Ratios::ownPhrases).median())));
  }
}
