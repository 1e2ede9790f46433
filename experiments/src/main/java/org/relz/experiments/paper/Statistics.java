package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** Table 1: the alphabet, the length and the phrases of each dataset. */
public final class Statistics implements Experiment {
  @Override
  public String name() {
    return "datasets";
  }

  @Override
  public String title() {
    return "Table 1: the datasets";
  }

  @Override
  public String about() {
    return "The longer the average phrase n/z of exact LZ, the more repetitive the text.";
  }

  @Override
  public List<String> columns() {
    return List.of("dataset", "collection", "sigma", "n", "z", "n_over_z", "status", "detail");
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      run.log(data, "σ and z");
      Measurement exact = run.exact(Task.parse(data, "lz"));
      run.add(
          data,
          exact,
          Row.empty()
              .with("sigma", run.lab().count(Task.of(Task.Kind.ALPHABET, data, "")).count("sigma"))
              .with("z", exact.count("phrases"))
              .with("n_over_z", data.size() / exact.value("phrases")));
    }
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Our datasets, each beside the paper's figures for the collection that it is or stands in for.",
            Table.of(
                List.of(
                    "Dataset",
                    "σ",
                    "n",
                    "z",
                    "n/z",
                    "Paper's collection",
                    "Paper's σ",
                    "Paper's n",
                    "Paper's n/z"),
                results.rows().stream().map(Statistics::line))));
  }

  private static List<String> line(Row row) {
    Published.Line paper = Published.of(row);
    return List.of(
        row.text("dataset"),
        Cells.fixed(row.number("sigma"), 0),
        Cells.size(row.number("n")),
        Cells.fixed(row.number("z"), 0),
        Cells.fixed(row.number("n_over_z"), 0),
        paper.collection(),
        paper.sigma(),
        paper.n(),
        paper.phraseLength());
  }
}
