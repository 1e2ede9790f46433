package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.plots.Figure;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Experiment;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Sheet;
import org.relz.experiments.tables.Table;

/** Figure 6: the compression ratio against the time to compress and to decompress. */
public final class Compression implements Experiment {
  @Override
  public String name() {
    return "compression";
  }

  @Override
  public String title() {
    return "Figure 6: compression";
  }

  @Override
  public String about() {
    return "Every round trip is compared with the text. xz, Brotli and Zstandard come from their libraries and choose their own"
        + " memory; Zstandard is not in the paper. The windows of xz and Brotli, 8 and 16 MiB, span a whole version of"
        + " a small stand-in, as they do not of the paper's collections.";
  }

  @Override
  public List<String> columns() {
    return RoundTrips.COLUMNS;
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      RoundTrips.add(run, data, run.scale().timed(data), run.compressors());
    }
  }

  @Override
  public List<Figure> figures(Table results) {
    return List.of(
        RoundTrips.figure(
            name(),
            "Compression ratio against time; lower left is better (after the paper's Figure 6)",
            results));
  }

  @Override
  public List<Sheet> sheets(Table results) {
    return List.of(
        new Sheet(
            name(),
            "Sizes, and times with 95% confidence intervals. The paper prints no numbers for this figure.",
            RoundTrips.table(results)));
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.of(
            "ReLZ compresses best on highly repetitive data",
            "the size by the paper's method / the least of xz, Brotli and RLZ-store",
            1,
            results.where("collection", Published.REPETITIVE).groupBy("dataset"),
            rows ->
                rows.where("compressor", "paper").min("bytes")
                    / rows.where("compressor", "xz", "brotli", "rlz-store").min("bytes")));
  }
}
