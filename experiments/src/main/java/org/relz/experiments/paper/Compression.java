package org.relz.experiments.paper;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.relz.experiments.datasets.Dataset;
import org.relz.experiments.datasets.DatasetFile;
import org.relz.experiments.measure.Task;
import org.relz.experiments.run.Claim;
import org.relz.experiments.run.Run;
import org.relz.experiments.tables.Table;
import org.relz.frontend.input.Sizes;

/** Figure 6: the compression ratio against the time to compress and to decompress. */
public final class Compression extends RoundTrips {
  private static final List<String> RIVALS = List.of("xz", "brotli", "rlz-store");

  /** Sixteen times the larger of the windows of xz and Brotli, which are 8 and 16 MiB. */
  private static final long LEAST_LENGTH = 256 * Sizes.MIB;

  /** The paper's collections exceed the RAM of its machine, and the windows a thousand times. */
  private static final Claim.Premise FAR_LONGER_THAN_WINDOWS =
      new Claim.Premise(
          "a text of at least 256 MiB, far longer than the windows of xz and Brotli",
          "the text is shorter than 256 MiB",
          rows -> rows.min("n") >= LEAST_LENGTH);

  public Compression() {
    super(
        "Compression ratio against time; lower left is better (after the paper's Figure 6)",
        "Sizes and times. The paper prints no numbers for this figure.");
  }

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
        + " memory; Zstandard is not in the paper. The windows of xz and Brotli are 8 and 16 MiB. They span a whole version"
        + " of a collection whose versions are short, which they do not on the paper's Kernel and CereHR."
        + " A compressor that timed out has no ratio, and is named above the panel.";
  }

  @Override
  public boolean wants(Dataset dataset) {
    return dataset.large();
  }

  @Override
  public String scope() {
    return "the compressors, on the large datasets";
  }

  @Override
  public void run(Run run) throws IOException {
    for (DatasetFile data : run.datasets()) {
      long length = run.scale().timed(data);
      OptionalLong z = run.exact(Task.parse(data, "").withPrefix(length)).count("phrases");
      add(run, data, length, z, run.compressors());
    }
  }

  @Override
  public List<Claim> claims(Table results) {
    return List.of(
        Claim.that(
                "ReLZ compresses highly repetitive data better than LZMA, Brotli and RLZ-store",
                "7.5",
                Premises.REAL_DATA,
                Premises.REPETITIVE,
                FAR_LONGER_THAN_WINDOWS)
            .check(
                "the output of the paper's method was %s times the size of the best rival's",
                1,
                results.groupBy("dataset"),
                rows ->
                    Rivals.againstBest(
                        rows.where("compressor", Subjects.RELZ_COMPRESSOR).max("bytes"),
                        RIVALS,
                        rival -> rows.where("compressor", rival).min("bytes"))));
  }
}
