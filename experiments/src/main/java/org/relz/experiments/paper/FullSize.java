package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.plots.Curves;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Scale;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.Parser;

/**
 * z, and the ratios of sections 7.3 and 7.4, on a text as long as the paper's large collections.
 */
public final class FullSize implements Experiment {
  /** The paper's large collections have 22 to 64 GiB. */
  private static final long SHORTEST = 20 * 1024 * Sizes.MIB;

  @Override
  public String name() {
    return "full-size";
  }

  @Override
  public String title() {
    return "At the paper's size";
  }

  @Override
  public String about() {
    return "A collection as long as the paper's, with the paper's own settings: the 4 GB of memory of its Figure 5, and the three"
        + " reference sizes of its Figure 4. With a given reference size, ReLZ may use the machine's memory. The phrases are"
        + " counted and verified, and not timed.";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "dataset",
        "collection",
        "n",
        "algorithm",
        "budget",
        "ell",
        "levels",
        "phrases",
        "own_phrases",
        "z",
        "ratio",
        "status",
        "detail",
        "origin",
        "credit");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.size().map(size -> size >= SHORTEST).orElse(false);
  }

  @Override
  public boolean partOfAll() {
    return false;
  }

  @Override
  public String scope() {
    return "the approximate parsers, on the datasets of at least 20 GiB";
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      run.log(data, "z");
      run.exact(Task.parse(data, ""));
      for (Parser parser : run.parsers().stream().filter(each -> takesPart(run, each)).toList()) {
        Task task = Task.parse(data, parser.name());
        boolean keepsToBudget = parser.algorithmInfo().space() == AlgorithmInfo.Space.BUDGET;
        Task bounded = keepsToBudget ? task.withBudget(Scale.PAPER_BUDGET) : task;
        run.sweep(data, parser.name())
            .budgets(parser.algorithmInfo())
            .forEach(setting -> add(run, data, setting.applyTo(bounded)));
        if (parser.usesReference()) {
          run.sweep(data, parser.name())
              .references(true, ReferenceConstruction.SIZES)
              .forEach(setting -> add(run, data, setting.applyTo(task)));
        }
      }
    }
  }

  private static boolean takesPart(Run run, Parser parser) {
    return Subjects.isRelz(parser.name())
        || Subjects.approximatesWithoutReference(parser)
        || run.isAskedFor(parser.name());
  }

  private static void add(Run run, DatasetFile data, Task task) throws IOException {
    run.log(data, Ratios.jobWithEll(task));
    Measurement parse = run.lab().count(task);
    Row cells =
        Ratios.of(run, task, parse.count("phrases"))
            .with(DataOrigin.cell(data))
            .with("credit", data.dataset().credit())
            .with("budget", task.budget());
    run.add(data, parse, cells);
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name() + "-datasets",
            "As in Table 1, beside the paper's numbers for its own collection.",
            Table.of(
                List.of(
                    "Dataset", "n", "z", "n/z", "Paper's collection", "Paper's n", "Paper's n/z"),
                results.groupBy("dataset").values().stream()
                    .map(rows -> datasetLine(rows.first())))),
        new Sheet(
            name(),
            "Phrases / z. The paper gives a range for ReLZ over its three reference sizes, on its own collection. "
                + Ratios.about(results),
            Table.of(
                List.of(
                    "Dataset",
                    "Parser",
                    "Working memory",
                    "ℓ",
                    "Levels",
                    "Phrases",
                    "Phrases / z",
                    "Paper's ReLZ",
                    "Status"),
                results.rows().stream().map(FullSize::parseLine))));
  }

  private static List<String> datasetLine(Row row) {
    Published.Line paper = Published.of(row);
    return List.of(
        row.text("dataset"),
        Cells.size(row.number("n")),
        Cells.fixed(row.number("z"), 0),
        Cells.fixed(row.number("n") / row.number("z"), 0),
        paper.collection(),
        paper.n(),
        paper.phraseLength());
  }

  private static List<String> parseLine(Row row) {
    return List.of(
        row.text("dataset"),
        Curves.label(row, "algorithm"),
        Cells.size(row.number("budget")),
        Cells.size(row.number("ell")),
        Cells.fixed(row.number("levels"), 0),
        Cells.fixed(Ratios.ownPhrases(row), 0),
        Cells.fixed(Ratios.own(row), 3),
        Published.of(row).prefixRatios(),
        Cells.status(row));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Ratios.belowTwo(
            "at the paper's size",
            "7.3 and 7.4",
            Premises.LONGER_THAN_REFERENCE,
            results,
            Ratios::caseWithEll));
  }
}
