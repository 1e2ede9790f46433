package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.relz.codec.blocks.BlockDraft;
import org.relz.codec.blocks.CopyChooser;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.fasta.FastaSplitter;
import org.relz.parsers.adaptive.copies.AnchorList;
import org.relz.parsers.adaptive.copies.Effort;
import org.relz.parsers.adaptive.copies.LongCopyFinder;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * Writes the blocks of one container. The caller's thread splits the text into layout and sequence,
 * finds the sequence's long copies and chooses those that pay. Other threads pack the blocks.
 */
final class HybridEncoder {
  private final Job job;
  private final HybridBudget budget;
  private final DecodedText sequence;
  private final LongCopyFinder finder;
  private final AnchorList noList = new AnchorList();
  // Reads the sequence for the chooser. Text on disk is within its reach only as far as a bound on
  // the reading allows.
  private final Matcher matcher;
  private final CopyChooser chooser;
  private final FrameWriter frames;
  private final CRC32C checksum = new CRC32C();

  HybridEncoder(FrameWriter frames, HybridBudget budget, Job job) {
    this.job = job;
    this.budget = budget;
    long memory = Math.max(History.Plan.SMALLEST_BUDGET, budget.finderBytes());
    long tableBytes = memory / 6;
    History.Plan plan = History.Plan.forOneBlockAtATime(memory - tableBytes);
    sequence = job.own(new DecodedText(plan, job.options().tempDirectory()));
    finder =
        new LongCopyFinder(sequence.history(), tableBytes, true, LongCopyFinder.RECENT_DISTANCES);
    matcher = Matcher.thrifty(sequence.history());
    chooser = new CopyChooser(matcher, budget.seedBytes(), budget.level());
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
    // Each chunk that the decoder completes is searched as any other. A last, incomplete one stays
    // in the buffer.
    sequence.beforeStoring(() -> chooser.learn(search(sequence.offset()), sequence.offset()));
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

    int chunkSize = sequence.history().blockSize();
    BlockDraft draft = new BlockDraft(sequence.length(), budget.plainBytes());
    while (!splitter.isDone()) {
      if (sequence.room() == 0) {
        sequence.storeBlock();
      }
      // Only the first chunk can start with adopted bytes.
      int adopted = sequence.offset();
      Block chunk = search(splitter.fill(sequence.buffer(), adopted, chunkSize, draft.layout));
      if (adopted > 0) {
        chooser.learn(chunk, adopted);
      }
      chooser.choose(chunk, chunk.length, splitter.recordStarts(), draft);
      if (draft.isFull(chunkSize) || splitter.isDone()) {
        BlockDraft full = draft;
        draft = full.next();
        packing.submit(() -> full.pack(budget.level()));
      }
      job.listener().progress(splitter.position());
    }
    packing.finish();
    return (int) checksum.getValue();
  }

  /**
   * Takes the first {@code length} bytes of the buffer as the current chunk, and finds its long
   * copies. This is step 1 of {@code relz-adaptive}, whose options have no effect here.
   */
  private Block search(int length) {
    Block chunk = sequence.block();
    chunk.begin(chunk.start, length);
    finder.find(chunk, budget.level().searchesQuickly() ? Effort.QUICK : Effort.THOROUGH, noList);
    matcher.reset();
    return chunk;
  }
}
