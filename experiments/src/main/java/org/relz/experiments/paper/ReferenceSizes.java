package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Job;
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

/** Figure 3: the approximation ratio as the reference grows from a tenth of the text to all. */
public final class ReferenceSizes extends Experiment {
  private static final int TENTHS = 10;

  public ReferenceSizes() {
    super(
        "reference-sizes",
        "Figure 3: the size of the reference",
        "the parsers, on the datasets that are not large",
        "The reference is a prefix of each medium dataset, and by default grows from ℓ = n/10 to ℓ = n. The paper prints no numbers for this figure.",
        Columns.RATIOS.and(Column.TENTHS, Column.SECONDS));
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    List<Subject> parsers = run.parsers(Subject::usesReference);
    // If the last stage takes part, its run gives the curves of the earlier stages too.
    List<Stage> stages = Stage.REFINED.earlierAmong(parsers.stream().map(Subject::name).toList());
    for (DatasetFile data : run.datasets()) {
      List<Long> usual =
          run.scale().referenceTenths().stream()
              .map(tenths -> data.size() * tenths / TENTHS)
              .toList();
      for (Subject parser : parsers) {
        if (stages.stream().noneMatch(parser::is)) {
          run.sweep(data, parser)
              .stages(parser.is(Stage.REFINED) ? stages : List.of())
              .references(usual)
              .budgets()
              .forEach(ReferenceSizes::add);
        }
      }
    }
  }

  private static void add(Job job) throws IOException {
    OptionalLong ell = job.task().ell();
    double share = ell.orElse(0) / (double) Math.max(1, job.data().size());
    boolean isTenths = ell.isPresent() && !job.hasUsersReference();
    String tenths = isTenths ? Long.toString(Math.round(TENTHS * share)) : "";
    job.add(job.measure(), Row.empty().with("ell", ell).with("tenths", tenths));
  }

  /** Returns ℓ / n, or NaN for a parser without a reference. */
  private static double share(Row row) {
    double tenths = row.number("tenths");
    return Double.isNaN(tenths) ? row.number("ell") / row.number("n") : tenths / TENTHS;
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);

    boolean hasLevels = results.rows().stream().anyMatch(row -> Double.isNaN(share(row)));
    return figure(
        "Approximation ratio by reference size (after the paper's Figure 3)",
        (hasLevels ? "A parser without a reference is a level line. " : "") + aboutCounts(results),
        results,
        rows -> List.of(panel(rows, curves)));
  }

  private static String aboutCounts(Table results) {
    List<String> stages =
        Stage.REFINED.earlierAmong(List.copyOf(results.valuesIfPresent("algorithm"))).stream()
            .map(Stage::parser)
            .toList();
    return Ratios.about(results)
        + (stages.isEmpty()
            ? ""
            : " The counts of %s are unverified: %s reports them for its stages."
                .formatted(String.join(" and ", stages), Stage.REFINED.parser()));
  }

  private static Figure.Panel panel(Table rows, Curves curves) {
    Spread shares = rows.spread(ReferenceSizes::share);
    List<Double> ends =
        shares.least() < shares.greatest()
            ? List.of(shares.least(), shares.greatest())
            : List.of(0.0, 1.0);
    return new Figure.Panel(
        Curves.title(rows),
        Figure.Axis.linear("reference size ℓ / n"),
        Ratios.AXIS,
        curves.flat(
            rows,
            row ->
                (Double.isNaN(share(row)) ? ends : List.of(share(row)))
                    .stream().map(x -> new Figure.Point(x, Ratios.own(row))).toList()));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    // Of the usual ten values of ℓ, the figure is enough for all but the first.
    Table shown =
        results.where(row -> !(row.number("tenths") > 1) || row.text("status").equals("wrong"));
    return sheet(
        (shown.valuesIfPresent("ell_option").isEmpty()
                ? "Phrases with ℓ = n/10. "
                : "Phrases by the size ℓ of the reference. ")
            + aboutCounts(results),
        shown.show(
            Column.DATASET,
            Column.Z,
            PARSER,
            Column.ELL,
            Field.significant("ℓ / n", ReferenceSizes::share),
            Ratios.PHRASES,
            Ratios.RATIO,
            Column.STATUS));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Ratios.belowTwo(
            "from ℓ = n/10 up",
            "1 and 7.2",
            Premises.LONGER_THAN_REFERENCE,
            results.where(row -> !(row.number("ell") + 1 <= row.number("n") / TENTHS)),
            row ->
                row.text("dataset")
                    + " with ℓ = "
                    + Cells.fixed(share(row), 2)
                    + "n"
                    + Conditions.suffix(row)));
  }
}
