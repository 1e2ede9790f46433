package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** Table 1: the alphabet size, the length, and the measures of repetitiveness z, r and δ. */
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
    return "σ is the number of distinct bytes, n the length, and z the number of phrases of exact LZ. The longer the average"
        + " phrase n/z, the more repetitive the text. Two measures are not in the paper: r is the number of runs in the"
        + " Burrows–Wheeler transform, and δ is the largest d_k/k, where d_k counts the distinct substrings of length k.";
  }

  @Override
  public List<String> columns() {
    Stream<String> own =
        Stream.of(
            "dataset",
            "collection",
            "sigma",
            "n",
            "z",
            "n_over_z",
            "status",
            "detail",
            "origin",
            "r",
            "delta",
            "omitted",
            "credit",
            "r_without_marker");
    return Stream.concat(own, Literature.COLUMNS.stream()).toList();
  }

  @Override
  public String scope() {
    return "the datasets themselves, and no algorithm";
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      run.sweep(data).forEach(setting -> add(run, data));
    }
  }

  private static void add(Run run, DatasetFile data) throws IOException {
    run.log(data, "σ, z, r and δ");
    Measurement exact = run.exact(Task.parse(data, ""));
    Measurement measures = run.lab().count(Task.of(Task.Kind.MEASURES, data, ""));
    boolean measured = measures.status().finished();
    // If the job for r and δ failed as a whole, σ can still be counted by itself.
    Measurement alphabet =
        measured ? measures : run.lab().count(Task.of(Task.Kind.ALPHABET, data, ""));
    Row ours =
        DataOrigin.cell(data)
            .with("credit", data.dataset().credit())
            .with("sigma", alphabet.count("sigma"))
            .with("z", exact.count("phrases"))
            .with("n_over_z", data.size() / exact.value("phrases"))
            .with("r", measures.count("r"))
            .with("r_without_marker", measures.count("r_without_marker"))
            .with("delta", measures.value("delta"))
            .with("omitted", measures.row().textIfPresent(measured ? "omitted" : "detail"));
    run.add(data, exact, Literature.compare(ours, data.dataset().published()));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    Sheet measures =
        new Sheet(
            name(),
            "Our datasets, each beside the paper's numbers for the collection that it is or stands in for."
                + omissions(results),
            Table.of(
                List.of(
                    "Dataset",
                    "σ",
                    "n",
                    "z",
                    "n/z",
                    "r",
                    "δ",
                    "Paper's collection",
                    "Paper's σ",
                    "Paper's n",
                    "Paper's n/z"),
                results.rows().stream().map(Statistics::line)));
    return Stream.concat(
            Stream.of(measures), Literature.sheets(name() + "-published", results).stream())
        .toList();
  }

  /** Returns a sentence for each dataset that lacks a measure, whose cause is in the CSV file. */
  private static String omissions(Table results) {
    return results.where(row -> !row.textIfPresent("omitted").isBlank()).rows().stream()
        .map(
            row ->
                " An empty cell in the row of "
                    + row.text("dataset")
                    + " could not be computed on this machine.")
        .collect(Collectors.joining());
  }

  private static List<String> line(Row row) {
    Published.Line paper = Published.of(row);
    return List.of(
        row.text("dataset"),
        Cells.fixed(row.number("sigma"), 0),
        Cells.size(row.number("n")),
        Cells.fixed(row.number("z"), 0),
        Cells.fixed(row.number("n_over_z"), 0),
        Cells.fixed(row.numberIfPresent("r"), 0),
        Cells.fixed(row.numberIfPresent("delta"), 1),
        paper.collection(),
        paper.sigma(),
        paper.n(),
        paper.phraseLength());
  }
}
