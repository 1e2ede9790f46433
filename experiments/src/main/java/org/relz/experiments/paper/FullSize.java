package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Scale;
import org.relz.experiments.run.Stage;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Field;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/**
 * z, and the ratios of sections 7.3 and 7.4, on a text as long as the paper's large collections.
 */
public final class FullSize extends Experiment {
  /** The paper's large collections have 22 to 64 GiB. */
  private static final long SHORTEST = 20 * 1024 * Sizes.MIB;

  public FullSize() {
    super(
        "full-size",
        "At the paper's size",
        "the approximate parsers, on the datasets of at least 20 GiB",
        "A collection as long as the paper's, with the paper's own settings: the 4 GB of memory of its Figure 5, and the three"
            + " reference sizes of its Figure 4. With a given reference size, ReLZ may use the machine's memory. The phrases are"
            + " counted and verified, and not timed.",
        Columns.RATIOS.and(Column.BUDGET, Column.LEVELS, Column.CREDIT));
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
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      run.log(data, "z");
      run.exact(Task.parse(data, ""));
      for (Subject parser :
          run.parsers(each -> each.is(Stage.SECOND) || each.approximatesWithoutReference())) {
        // Without a given ℓ, a parser must be able to choose one by the budget.
        if (parser.takesAllOptions() || !parser.usesReference()) {
          run.sweep(data, parser).budgets(Scale.PAPER_BUDGET).measure();
        }
        if (parser.usesReference()) {
          run.sweep(data, parser).references(ReferenceConstruction.SIZES).measure();
        }
      }
    }
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name() + "-datasets",
            "As in Table 1, beside the paper's numbers for its own collection.",
            results
                .firstOfEach(Column.DATASET::cell)
                .show(
                    Column.DATASET,
                    Column.N,
                    Column.Z,
                    Field.fixed("n/z", 0, row -> row.number("n") / row.number("z")),
                    Published.COLLECTION,
                    Published.N,
                    Published.PHRASE_LENGTH)),
        new Sheet(
            name(),
            "Phrases / z. The paper gives a range for ReLZ over its three reference sizes, on its own collection. "
                + Ratios.about(results),
            results.show(
                Column.DATASET,
                PARSER,
                Column.BUDGET,
                Column.ELL,
                Column.LEVELS,
                Column.Z,
                Ratios.PHRASES,
                Ratios.RATIO,
                Published.PREFIX_RATIOS,
                Column.STATUS)));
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
