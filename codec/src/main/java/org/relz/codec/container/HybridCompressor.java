package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.relz.codec.Compressor;
import org.relz.codec.streams.Level;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/** The default method, in one pass. {@link HybridEncoder} does the work. */
public final class HybridCompressor implements Compressor {
  public static final AlgorithmOption<Integer> LEVEL =
      AlgorithmOption.integer(
          "hybrid-level",
          Level.DEFAULT,
          Level.FASTEST,
          Level.SMALLEST,
          "the level, as in relz compress -6");

  @Override
  public String name() {
    return "hybrid";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("the .relz container: long copies, FASTA taken apart, random access")
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.BUDGET,
            "the budget; if none is set, 340 MiB and up to 300 MiB a thread")
        .withOptions(LEVEL)
        .withLegendNote("ours");
  }

  @Override
  public void compress(Text text, OutputStream out, ParseOptions options) throws IOException {
    run(
        new Job(options).sizedFor(text),
        job -> {
          FrameWriter frames = FrameWriter.hybrid(out, Frames.ONE_TEXT);
          HybridEncoder encoder = new HybridEncoder(frames, budget(job), job);
          long length = text.length().orElse(-1);
          frames.finish(encoder.encode(job.own(text.open()), length), new byte[0]);
          return length;
        });
  }

  static HybridBudget budget(Job job) {
    return HybridBudget.forCompressing(job, Level.of(job.options().option(LEVEL)));
  }

  /** Runs a job in which reading the finder's temporary file may fail. */
  static void run(Job job, Job.Work<Long> work) throws IOException {
    try {
      job.run(work);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    Restorer.restore(in, out, null, options);
  }
}
