package org.relz.codec.container;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.relz.codec.Compressor;
import org.relz.codec.blocks.BlockDraft;
import org.relz.codec.blocks.CopyChooser;
import org.relz.codec.blocks.DataKind;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.fasta.FastaSplitter;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.adaptive.LongCopies;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * The default method, in one pass. The caller's thread splits the text into layout and sequence,
 * finds the sequence's long copies and chooses those that pay. Other threads pack the blocks.
 */
public final class HybridCompressor implements Compressor {
  @Override
  public String name() {
    return "hybrid";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("the .relz container: long copies, FASTA taken apart, random access")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget; at most 640 MiB if none is set")
        .withLegendNote("ours");
  }

  @Override
  public void compress(Text text, OutputStream out, ParseOptions options) throws IOException {
    try {
      new Job(options)
          .sizedFor(text)
          .needingAtMost(1, HybridBudget.DEFAULT)
          .run(job -> compress(text, out, job));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  /**
   * The method as a whole. For each chunk: split off the layout, find the long copies, and choose
   * the tokens. When a block is full, another thread packs it. Returns the length of the text.
   */
  private static long compress(Text text, OutputStream out, Job job) throws IOException {
    HybridBudget budget = HybridBudget.forCompressing(job);
    CRC32C checksum = new CRC32C();
    InputStream in = new CheckedInputStream(job.own(text.open()), checksum);
    FastaSplitter splitter = new FastaSplitter(in);
    LongCopies finder =
        job.own(new LongCopies(budget.finderBytes(), job.options().tempDirectory()));
    CopyChooser chooser = new CopyChooser(finder.text(), budget.seedBytes(), budget.dictionary());
    FrameWriter frames = FrameWriter.version2(out);
    Pipeline<PackedBlock> packing =
        new Pipeline<>(job.workers(), budget.blocks(), frames::writeBlock);

    job.listener().stage("compressing", text.length().orElse(-1));
    BlockDraft draft = new BlockDraft(0, budget.plainBytes());
    while (!splitter.isDone()) {
      byte[] sequence = finder.nextBuffer();
      int length = splitter.fill(sequence, finder.blockSize(), draft.layout);
      Intervals copies = finder.find(length);
      chooser.choose(sequence, length, DataKind.of(sequence, length), copies, draft);
      if (draft.isFull(finder.blockSize()) || splitter.isDone()) {
        BlockDraft full = draft;
        draft = full.next();
        packing.submit(() -> full.pack(budget.dictionary()));
      }
      job.listener().progress(splitter.position());
    }
    packing.finish();
    frames.finishVersion2((int) checksum.getValue());
    return splitter.position();
  }

  @Override
  public void decompress(InputStream in, OutputStream out, ParseOptions options)
      throws IOException {
    Restorer.restore(in, out, options);
  }
}
