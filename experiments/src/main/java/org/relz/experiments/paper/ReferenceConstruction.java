package org.relz.experiments.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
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
import org.relz.frontend.input.Names;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.Parser;
import org.relz.parsers.ReferenceStrategy;

/** Figure 4: three ways to build a reference, at three sizes, after each stage. */
public final class ReferenceConstruction implements Experiment {
  /** The paper's three reference sizes. */
  static final List<Long> SIZES = List.of(8_000_000L, 400_000_000L, 1_000_000_000L);

  private static final List<String> STRATEGIES =
      Stream.of(ReferenceStrategy.values()).map(Names::of).toList();

  private static final Claim.Premise PAPER_SIZED_REFERENCE =
      new Claim.Premise(
          "a reference of at least 8 MB, the paper's smallest, and a longer text",
          "the reference is below 8 MB or is the whole text",
          rows -> rows.min("ell") >= SIZES.get(0) && !Premises.referenceIsWholeText(rows.first()));

  @Override
  public String name() {
    return "reference-construction";
  }

  @Override
  public String title() {
    return "Figure 4: the construction of the reference";
  }

  @Override
  public String about() {
    return "RANDOM and PRUNE build an external reference, so they parse reference + text, and z is that of the text alone."
        + " The paper's three sizes are 8 MB, 400 MB and 1 GB. The first stage is RLZ_pref, and the second gives ReLZ's phrases.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "collection",
        "n",
        "reference",
        "ell",
        "algorithm",
        "phrases",
        "own_phrases",
        "z",
        "ratio",
        "status",
        "detail",
        "origin");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public String scope() {
    return "the parsers with a reference, on the large datasets";
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      List<Long> usual =
          SIZES.stream().map(size -> run.scale().likeLarge(size, data.size())).toList();
      for (Parser parser : run.parsers().stream().filter(each -> takesPart(run, each)).toList()) {
        String name = parser.name();
        for (ReferenceStrategy strategy : ReferenceStrategy.values()) {
          Task task = Task.parse(data, name).withReference(strategy);
          run.sweep(data, name, Subjects.isRelz(name) ? Subjects.RLZ_PREF : name)
              .references(true, usual)
              .budgets(parser.algorithmInfo())
              .seeds(strategy != ReferenceStrategy.PREFIX)
              .forEach(setting -> add(run, data, setting.applyTo(task)));
        }
      }
    }
  }

  /** A run of ReLZ gives the counts of rlz-pref too. */
  private static boolean takesPart(Run run, Parser parser) {
    boolean isCovered = parser.name().equals(Subjects.RLZ_PREF) && !Subjects.relz(run).isEmpty();
    return Subjects.isRelz(parser.name())
        || (parser.usesReference() && run.isAskedFor(parser.name()) && !isCovered);
  }

  /** A parse of ReLZ gives two rows. That of the first stage is filed under rlz-pref. */
  private static void add(Run run, DatasetFile data, Task task) throws IOException {
    run.log(data, task.subject() + " with " + Names.of(task.reference()));
    Measurement parse = run.lab().count(task);
    Row cells = DataOrigin.cell(data).with("reference", Names.of(task.reference()));
    if (Subjects.isRelz(task.subject())) {
      String firstStage = task.subject().replaceFirst(Subjects.RELZ, Subjects.RLZ_PREF);
      run.add(
          data,
          parse,
          Ratios.of(run, task, parse.count("first_stage"))
              .with(cells)
              .with("algorithm", firstStage));
    }
    run.add(data, parse, Ratios.of(run, task, parse.count("phrases")).with(cells));
  }

  /** Returns the name of the row's parser, in which ReLZ's stages are called first and second. */
  private static String stage(Row row) {
    return row.text("algorithm")
        .replaceFirst("^" + Subjects.RLZ_PREF + "(?= |$)", "first stage")
        .replaceFirst("^" + Subjects.RELZ + "(?= |$)", "second stage");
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
    return Spread.of(rows.where("reference", strategy).rows().stream().mapToDouble(value));
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = new Curves(results, "reference", STRATEGIES);
    List<Figure.Panel> panels = new ArrayList<>();
    for (Table stage : results.groupBy("algorithm").values()) {
      for (Table rows : stage.groupBy("dataset").values()) {
        panels.add(
            new Figure.Panel(
                Curves.title(rows) + ", " + stage(rows.first()),
                Figure.Axis.log("ℓ in MiB"),
                Ratios.AXIS,
                curves.of(
                    rows,
                    row -> new Figure.Point(row.number("ell") / Sizes.MIB, Ratios.own(row)))));
      }
    }
    return List.of(
        new Figure(
            name(),
            "Approximation ratio by the construction of the reference (after the paper's Figure 4)",
            notes(results),
            panels.size() == 6 ? 3 : 2,
            panels));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    List<String> columns = new ArrayList<>(List.of("Dataset", "ℓ, MiB"));
    Set<String> stages = results.groupBy(ReferenceConstruction::stage).keySet();
    stages.forEach(stage -> STRATEGIES.forEach(strategy -> columns.add(strategy + ", " + stage)));
    columns.add("Paper's prefix, second stage");
    return List.of(
        new Sheet(
            name(),
            "Phrases / z. The paper gives a range over its three sizes, on its own collection. "
                + notes(results),
            Table.of(
                columns,
                results.groupBy(Ratios::caseWithEll).values().stream()
                    .map(rows -> line(rows, stages)))));
  }

  private static List<String> line(Table rows, Set<String> stages) {
    List<String> line =
        new ArrayList<>(
            List.of(
                rows.first().text("dataset") + Conditions.suffix(rows.first()),
                Cells.mebibytes(rows.min("ell"))));
    for (String stage : stages) {
      STRATEGIES.forEach(
          strategy ->
              line.add(
                  overSeeds(rows.where(row -> stage(row).equals(stage)), strategy, Ratios::own)
                      .format(ratio -> Cells.fixed(ratio, 2))));
    }
    line.add(Published.of(rows.first()).prefixRatios());
    return line;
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
                results.where("algorithm", Subjects.RELZ).groupBy(Ratios::caseWithEll),
                rows ->
                    Rivals.againstBest(
                        rows.where("reference", "prefix").min("phrases"),
                        List.of("random", "prune"),
                        rival -> overSeeds(rows, rival, Ratios::ownPhrases).median())));
  }
}
