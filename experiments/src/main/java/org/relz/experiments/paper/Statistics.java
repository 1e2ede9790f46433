package org.relz.experiments.paper;

import static org.relz.datasets.PublishedValues.MEASURES;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relz.datasets.DatasetFile;
import org.relz.datasets.PublishedValues;
import org.relz.experiments.measure.Measurement;
import org.relz.experiments.measure.Status;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Columns;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Job;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Cells;
import org.relz.experiments.tables.Column;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Names;

/** Table 1: the alphabet size, the length, and the measures of repetitiveness z, r and δ. */
public final class Statistics extends Experiment {
  private static final String PUBLISHED = "published_";
  private static final String SOURCE = Column.PUBLISHED_SOURCE.key();

  public Statistics() {
    super(
        "datasets",
        "Table 1: the datasets",
        "the datasets themselves, and no algorithm",
        "σ is the number of distinct bytes, n the length, and z the number of phrases of exact LZ. The longer the average"
            + " phrase n/z, the more repetitive the text. Two measures are not in the paper: r is the number of runs in the"
            + " Burrows–Wheeler transform, and δ is the largest d_k/k, where d_k counts the distinct substrings of length k.",
        Columns.USUAL
            .and(Column.Z, Column.CREDIT)
            .and(EnumSet.range(Column.SIGMA, Column.PUBLISHED_SOURCE)));
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      run.sweep(data, Subject.NONE).forEach(job -> add(run, job));
    }
  }

  private static void add(Run run, Job job) throws IOException {
    DatasetFile data = job.data();
    run.log(data, "σ, z, r and δ");
    Measurement exact = run.exact(Task.parse(data, ""));
    Measurement measures = run.lab().count(Task.of(Task.Kind.MEASURES, data, ""));
    boolean measured = measures.status().finished();
    // If the job for r and δ failed as a whole, σ can still be counted by itself.
    Measurement alphabet =
        measured ? measures : run.lab().count(Task.of(Task.Kind.ALPHABET, data, ""));
    Row ours =
        Row.empty()
            .with("sigma", alphabet.count("sigma"))
            .with("z", exact.count("phrases"))
            .with("n_over_z", data.size() / exact.value("phrases"))
            .with("r", measures.count("r"))
            .with("r_without_marker", measures.count("r_without_marker"))
            .with("delta", measures.value("delta"))
            .with("omitted", measures.row().textIfPresent(measured ? "omitted" : "detail"));
    job.add(exact, compare(ours, data.dataset().published()));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    Sheet measures =
        new Sheet(
            name(),
            "Our datasets, each beside the paper's numbers for the collection that it is or stands in for."
                + omissions(results),
            results.show(
                Column.DATASET,
                Column.SIGMA,
                Column.N,
                Column.Z,
                Column.N_OVER_Z,
                Column.R,
                Column.DELTA,
                Published.COLLECTION,
                Published.SIGMA,
                Published.N,
                Published.PHRASE_LENGTH));
    return Stream.concat(Stream.of(measures), comparisons(results).stream()).toList();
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

  /** Adds the values that the catalog cites. If ours differ, the row's status is wrong. */
  private static Row compare(Row ours, PublishedValues published) {
    Row row = ours.with(SOURCE, published.source());
    List<String> differences = new ArrayList<>();
    for (String measure : MEASURES) {
      Long theirs = published.values().get(measure);
      row = row.with(PUBLISHED + measure, theirs == null ? "" : theirs.toString());
      if (differs(row, measure)) {
        differences.add(
            label(measure) + " is " + row.text(measure) + ", but " + theirs + " is published");
      }
    }
    return differences.isEmpty()
        ? row
        : row.with("status", Names.of(Status.WRONG)).with("detail", String.join("; ", differences));
  }

  /** A measure that was left out, or that nobody has published, makes no difference. */
  private static boolean differs(Row row, String measure) {
    return Math.abs(row.numberIfPresent(measure) - row.numberIfPresent(PUBLISHED + measure)) > 0;
  }

  private static String label(String measure) {
    return measure.replace("_without_marker", " without the end marker");
  }

  /** Returns the table of the comparisons, if there are any. */
  private List<Sheet> comparisons(Table results) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : results.rows()) {
      MEASURES.stream()
          .filter(measure -> !row.textIfPresent(PUBLISHED + measure).isEmpty())
          .forEach(measure -> lines.add(line(row, measure)));
    }
    if (lines.isEmpty()) {
      return List.of();
    }
    String caption =
        "Our values beside published ones. Our r counts the end marker of the BWT as a run. Taking the marker out"
            + " of the BWT leaves one run fewer, or two if it stood between equal bytes. The sources are: "
            + String.join("; ", results.valuesIfPresent(SOURCE))
            + ".";
    List<String> columns = List.of("Dataset", "Measure", "Ours", "Published", "Comparison");
    return List.of(new Sheet(name() + "-published", caption, Table.of(columns, lines.stream())));
  }

  private static List<String> line(Row row, String measure) {
    double ours = row.numberIfPresent(measure);
    return List.of(
        row.text("dataset"),
        label(measure),
        Cells.fixed(ours, 0),
        Cells.fixed(row.number(PUBLISHED + measure), 0),
        Double.isNaN(ours) ? "not computed" : differs(row, measure) ? "DIFFERENT" : "equal");
  }
}
