package org.relz.experiments.paper;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.external.Program;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Conditions;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Setting;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Spread;
import org.relz.experiments.tables.Table;
import org.relz.parsers.Parser;

/** Figure 3: the approximation ratio as the reference grows from a tenth of the text to all. */
public final class ReferenceSizes implements Experiment {
  private static final int TENTHS = 10;

  /**
   * Our refinement starts with a whole run of ReLZ, and reports the phrases after each of ReLZ's
   * stages. If it takes part, its run gives three curves for the price of one.
   */
  private static final String REFINED_RELZ = "relz-refined";

  /** For each stage of ReLZ, the cell in which a run of {@link #REFINED_RELZ} counts it. */
  private static final Map<String, String> STAGE_COUNTS =
      Map.of(Subjects.RLZ_PREF, "first_stage", Subjects.RELZ, "second_stage");

  @Override
  public String name() {
    return "reference-sizes";
  }

  @Override
  public String title() {
    return "Figure 3: the size of the reference";
  }

  @Override
  public String about() {
    return "The reference is a prefix of each medium dataset, and by default grows from ℓ = n/10 to ℓ = n. The paper prints no numbers for this figure.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "n",
        "algorithm",
        "ell",
        "tenths",
        "phrases",
        "own_phrases",
        "z",
        "ratio",
        "status",
        "seconds",
        "origin",
        "detail");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return !dataset.large();
  }

  @Override
  public String scope() {
    return "the parsers, on the datasets that are not large";
  }

  @Override
  public void run(Run run) throws IOException {
    List<Parser> parsers =
        run.parsers().stream()
            .filter(parser -> parser.usesReference() || run.isAskedFor(parser.name()))
            .toList();
    List<String> stages = stages(parsers.stream().map(Parser::name).toList());
    for (DatasetFile data : run.datasets()) {
      List<Long> usual =
          run.scale().referenceTenths().stream()
              .map(tenths -> data.size() * tenths / TENTHS)
              .toList();
      for (Parser parser :
          parsers.stream().filter(each -> !stages.contains(each.name())).toList()) {
        List<String> curves =
            new ArrayList<>(parser.name().equals(REFINED_RELZ) ? stages : List.of());
        curves.add(parser.name());
        run.sweep(data, curves.toArray(String[]::new))
            .references(parser.usesReference(), usual)
            .budgets(parser.algorithmInfo())
            .forEach(
                setting -> {
                  Task task = setting.applyTo(Task.parse(data, parser.name()));
                  run.log(data, Ratios.jobWithEll(task));
                  Measurement parse = run.lab().count(task);
                  for (String name : curves) {
                    add(run, data, setting, task, parse, name);
                  }
                });
      }
      for (Program program : run.programs(Program.Kind.PARSER)) {
        run.sweep(data, program.name())
            .references(program.usesReference(), usual)
            .forEach(
                setting -> {
                  Task task = setting.applyTo(Task.parse(data, program.name()));
                  run.log(data, Ratios.jobWithEll(task));
                  add(run, data, setting, task, run.lab().count(program, task), program.name());
                });
      }
    }
  }

  /** Adds the row of the task's parser, or under another {@code name}, of one of its stages. */
  private static void add(
      Run run, DatasetFile data, Setting setting, Task task, Measurement parse, String name)
      throws IOException {
    String count = name.equals(task.subject()) ? "phrases" : requireNonNull(STAGE_COUNTS.get(name));
    boolean isTenths = task.ell().isPresent() && !setting.hasUsersReference();
    double share = task.ell().orElse(0) / (double) Math.max(1, data.size());
    run.add(
        data,
        parse,
        Ratios.of(run, task, parse.count(count))
            .with(DataOrigin.cell(data))
            .with("algorithm", name)
            .with("ell", task.ell())
            .with("tenths", isTenths ? Long.toString(Math.round(TENTHS * share)) : ""));
  }

  /** Returns ℓ / n, or NaN for a parser without a reference. */
  private static double share(Row row) {
    double tenths = row.number("tenths");
    return Double.isNaN(tenths) ? row.number("ell") / row.number("n") : tenths / TENTHS;
  }

  @Override
  public List<Figure> figures(Table results) {
    Curves curves = Curves.ofParsers(results);
    List<Figure.Panel> panels =
        results.groupBy("dataset").values().stream().map(rows -> panel(rows, curves)).toList();
    boolean hasLevels = results.rows().stream().anyMatch(row -> Double.isNaN(share(row)));
    return List.of(
        new Figure(
            name(),
            "Approximation ratio by reference size (after the paper's Figure 3)",
            (hasLevels ? "A parser without a reference is a level line. " : "")
                + aboutCounts(results),
            2,
            panels));
  }

  private static String aboutCounts(Table results) {
    List<String> stages = stages(List.copyOf(results.valuesIfPresent("algorithm")));
    return Ratios.about(results)
        + (stages.isEmpty()
            ? ""
            : " The counts of %s are unverified: %s reports them for its stages."
                .formatted(String.join(" and ", stages), REFINED_RELZ));
  }

  /** Returns those of the parsers whose counts come from a run of {@link #REFINED_RELZ}. */
  private static List<String> stages(List<String> names) {
    return names.stream()
        .filter(name -> STAGE_COUNTS.containsKey(name) && names.contains(REFINED_RELZ))
        .toList();
  }

  private static Figure.Panel panel(Table rows, Curves curves) {
    Spread shares = Spread.of(rows.rows().stream().mapToDouble(ReferenceSizes::share));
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
    return List.of(
        new Sheet(
            name(),
            (shown.valuesIfPresent("ell_option").isEmpty()
                    ? "Phrases with ℓ = n/10. "
                    : "Phrases by the size ℓ of the reference. ")
                + aboutCounts(results),
            Table.of(
                List.of("Dataset", "z", "Parser", "ℓ", "ℓ / n", "Phrases", "Phrases / z", "Status"),
                shown.rows().stream()
                    .map(
                        row ->
                            List.of(
                                row.text("dataset"),
                                Cells.fixed(row.number("z"), 0),
                                Curves.label(row, "algorithm"),
                                Cells.size(row.number("ell")),
                                Cells.significant(share(row)),
                                Cells.fixed(Ratios.ownPhrases(row), 0),
                                Cells.fixed(Ratios.own(row), 3),
                                Cells.status(row))))));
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
