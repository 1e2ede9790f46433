package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.relz.codec.blocks.BlockDraft;
import org.relz.codec.blocks.Chunk;
import org.relz.codec.blocks.CopyChooser;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.fasta.FastaSplitter;
import org.relz.parsers.adaptive.copies.LongCopies;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * Writes the blocks of one container. The caller's thread splits the text into layout and sequence,
 * finds the sequence's long copies and chooses those that pay. Other threads pack the blocks.
 */
final class HybridEncoder {
  private final Job job;
  private final HybridBudget budget;
  private final LongCopies finder;
  private final CopyChooser chooser;
  private final FrameWriter frames;
  private final CRC32C checksum = new CRC32C();

  HybridEncoder(FrameWriter frames, HybridBudget budget, Job job) {
    this.job = job;
    this.budget = budget;
    finder =
        job.own(
            new LongCopies(
                budget.finderBytes(),
                budget.level().searchesQuickly(),
                job.options().tempDirectory()));
    chooser = new CopyChooser(finder.text(), budget.seedBytes(), budget.level());
    this.frames = frames;
  }

  /**
   * Takes over the blocks of a container of version 2 or later as the first blocks of this one.
   * They are not packed again. They are decoded, to check them and to let later text copy from
   * them.
   *
   * @return the length of their text
   */
  long adopt(InputStream in, FrameReader old) throws IOException {
    DecodedText sequence =
        finder.forDecoder(copies -> chooser.learn(chunk(finder.blockSize(), copies)));
    long blocks = HybridDecoder.blocksIn(budget.packingBytes());
    return new HybridDecoder(OutputStream.nullOutputStream(), null, sequence, checksum, blocks, job)
        .decode(in, old, frames::writeBlock);
  }

  /**
   * The method as a whole. For each chunk: split off the layout, find the long copies, and choose
   * the tokens. When a block is full, another thread packs it. Returns the checksum of the whole
   * text.
   *
   * @param length how many bytes to expect, or -1 if that is not known
   */
  int encode(InputStream in, long length) throws IOException {
    FastaSplitter splitter = new FastaSplitter(new CheckedInputStream(in, checksum));
    Pipeline<PackedBlock> packing =
        new Pipeline<>(job.workers(), budget.blocks(), frames::writeBlock);
    job.listener().stage("compressing", length);

    BlockDraft draft = new BlockDraft(finder.blockStart() + finder.filled(), budget.plainBytes());
    while (!splitter.isDone()) {
      if (finder.filled() == finder.blockSize()) {
        finder.nextBlock();
      }
      // Only the first chunk can start with adopted bytes.
      int adopted = finder.filled();
      int end = splitter.fill(finder.buffer(), adopted, finder.blockSize(), draft.layout);
      Intervals copies = finder.find(end);
      if (adopted > 0) {
        chooser.learn(chunk(adopted, copies));
      }
      chooser.choose(chunk(end, copies), splitter.recordStarts(), draft);
      if (draft.isFull(finder.blockSize()) || splitter.isDone()) {
        BlockDraft full = draft;
        draft = full.next();
        packing.submit(() -> full.pack(budget.level()));
      }
      job.listener().progress(splitter.position());
    }
    packing.finish();
    return (int) checksum.getValue();
  }

  private Chunk chunk(int length, Intervals copies) {
    return new Chunk(finder.buffer(), finder.blockStart(), length, copies);
  }
}
