package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.relz.datasets.Dataset;
import org.relz.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Run;
import org.relz.experiments.run.Subject;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** Figure 6: the compression ratio against the time to compress and to decompress. */
public final class Compression extends RoundTrips {
  private static final List<String> RIVALS = List.of("xz", "brotli", "rlz-store");

  /** The larger of the windows of xz and Brotli, which are 8 and 16 MiB. */
  private static final long WINDOW = 16 * Sizes.MIB;

  /** In the paper's Kernel and CereHR, a version has hundreds of megabytes. */
  private static final Claim.Premise VERSIONS_EXCEED_WINDOWS =
      new Claim.Premise(
          "two or more versions, each longer than the windows of xz and Brotli, as in the paper's Kernel and CereHR",
          "the text is not a series of versions that are known to exceed 16 MiB",
          rows -> {
            double version = rows.first().numberIfPresent("version_bytes");
            return version > WINDOW && rows.min("n") >= 2 * version;
          });

  public Compression() {
    super(
        "compression",
        "Figure 6: compression",
        "the compressors, on the large datasets",
        "Every round trip is compared with the text. xz, Brotli and Zstandard come from their libraries and choose their own"
            + " memory; Zstandard is not in the paper. The windows of xz and Brotli are 8 and 16 MiB. They span a whole version"
            + " of a collection whose versions are short, which they do not on the paper's Kernel and CereHR."
            + " The claim counts only the collections whose versions are longer, and the others are shown beside them.",
        "Compression ratio against time; lower left is better (after the paper's Figure 6)",
        "Sizes and times. The paper prints no numbers for this figure.");
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      long length = run.scale().timed(data);
      OptionalLong z = run.exact(Task.parse(data, "").withPrefix(length)).count("phrases");
      for (Subject compressor : run.compressors(any -> true)) {
        roundTrips(run, data, compressor).prefix(length).cells(Row.empty().with("z", z)).measure();
      }
    }
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.that(
                "ReLZ compresses highly repetitive data better than LZMA, Brotli and RLZ-store",
                "7.5",
                Premises.REAL_DATA,
                VERSIONS_EXCEED_WINDOWS)
            .check(
                "the output of the paper's method was %s times the size of the best rival's",
                1,
                results.groupBy("dataset"),
                rows ->
                    Claim.againstBest(
                        rows.where("compressor", PAPERS_METHOD).max("bytes"),
                        RIVALS,
                        rival -> rows.where("compressor", rival).min("bytes"))));
  }
}
