package org.relz.codec.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.blocks.Tokens;
import org.relz.codec.fasta.TextLayout;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;

/**
 * Decodes a container of version 2 or later from front to back, in three stages that run side by
 * side. Worker threads unpack the streams of the next blocks. The caller's thread turns tokens into
 * the sequence. A worker then applies the layout to each slice of the sequence, and writes the
 * text.
 */
final class HybridDecoder {
  // The text is written in slices of this size. The slice that is being written may not be in the
  // output file yet, so it must be short enough never to be forgotten from memory.
  private static final int SLICE = DecodedText.ALWAYS_KEPT;

  // The payload of a block, its plain bytes, the dictionary of LZMA2, its tokens and its layout.
  private static final long BLOCK_MEMORY = 3L * PackedBlock.MOST_PLAIN_BYTES + (28 << 20);

  @SuppressWarnings("ArrayRecordComponent") // The bytes are never changed.
  private record Block(int textLength, TextLayout layout, Tokens tokens, byte[] plain) {}

  private final OutputStream out;
  private final Job job;
  private final long mostBlocks;
  private final DecodedSequence sequence;
  private final CRC32C checksum;
  // The task that writes the latest slice, if it has not been awaited; there is at most one.
  private final Deque<FutureTask<Integer>> writing = new ArrayDeque<>();

  // Two buffers that take turns: gathered gets the sequence of the next slice, while written holds
  // that of the slice being written. text is where the layout is applied.
  private byte[] gathered = new byte[0];
  private byte[] written = new byte[0];
  private byte[] text = new byte[0];
  private long textLength;

  /**
   * Makes a decoder that keeps the sequence in {@code memory}, and adds the text to a checksum.
   *
   * @param outputFile the file behind {@code out}, if it can be read back
   * @param mostBlocks how many blocks may be held at once
   */
  HybridDecoder(
      OutputStream out,
      @Nullable WrittenFile outputFile,
      DecodedText memory,
      CRC32C checksum,
      long mostBlocks,
      Job job) {
    this.out = out;
    this.job = job;
    this.checksum = checksum;
    this.mostBlocks = mostBlocks;
    this.sequence = new DecodedSequence(memory, outputFile, this::flush);
  }

  /** Writes the text of the container whose header has been read, and returns its length. */
  static long restore(
      InputStream in, FrameReader frames, OutputStream out, @Nullable WrittenFile file, Job job)
      throws IOException {
    long memory = HybridBudget.memory(job.needingAtMost(1, HybridBudget.DEFAULT));
    long blocks = Math.min(2L * job.workers().threads(), blocksIn(memory / 5 * 2));
    DecodedText text =
        job.own(new DecodedText(memory - blocks * BLOCK_MEMORY, job.options().tempDirectory()));
    return new HybridDecoder(out, file, text, new CRC32C(), blocks, job)
        .decode(in, frames, block -> {});
  }

  /** Returns how many blocks can be unpacked at once in this much memory; at least one. */
  static long blocksIn(long memory) {
    return Math.max(1, memory / BLOCK_MEMORY);
  }

  /**
   * Decodes the blocks after the header, and returns the length of the text.
   *
   * @param copier gets each block as it is stored
   */
  long decode(InputStream in, FrameReader frames, Pipeline.Receiver<PackedBlock> copier)
      throws IOException {
    job.listener().stage("decoding", -1);
    Pipeline<Block> unpacking = new Pipeline<>(job.workers(), mostBlocks, this::write);
    long position = 0;
    for (Optional<FrameReader.Head> head = frames.nextHead();
        head.isPresent();
        head = frames.nextHead()) {
      PackedBlock packed = FrameReader.readBlock(in, head.get());
      copier.accept(packed);
      long start = position;
      unpacking.submit(() -> unpack(packed, start));
      position += packed.sequenceLength();
    }
    unpacking.finish();
    flush();
    frames.checkText(true, checksum.getValue());
    return textLength;
  }

  private static Block unpack(PackedBlock packed, long start) throws IOException {
    Tokens tokens = packed.tokens(start);
    return new Block(packed.textLength(), packed.layout(), tokens, packed.plainBytes(tokens));
  }

  private void write(Block block) throws IOException {
    if (!block.layout.isPlain()) {
      sequence.stopReadingOutput();
    }
    for (int from = 0, to; from < block.textLength; from = to) {
      to = Math.min(block.textLength, from + SLICE);
      int first = block.layout.sequenceOffset(from);
      int count = block.layout.sequenceOffset(to) - first;
      sequence.append(block.tokens, block.plain, first, first + count);
      gathered = count > gathered.length ? new byte[to - from] : gathered;
      sequence.read(sequence.length() - count, gathered, 0, count);
      startWriting(block.layout, from, to);
      textLength += to - from;
      job.listener().progress(textLength);
    }
  }

  private void startWriting(TextLayout layout, int from, int to) throws IOException {
    awaitWrite();
    byte[] slice = gathered;
    gathered = written;
    written = slice;
    writing.add(job.workers().offer(() -> write(layout, from, to, slice)));
  }

  private int write(TextLayout layout, int from, int to, byte[] slice) throws IOException {
    byte[] bytes = slice;
    if (!layout.isPlain()) {
      text = to - from > text.length ? new byte[to - from] : text;
      layout.render(from, to, slice, text, 0);
      bytes = text;
    }
    checksum.update(bytes, 0, to - from);
    Streams.write(out, bytes, 0, to - from);
    return to - from;
  }

  private void awaitWrite() throws IOException {
    if (!writing.isEmpty()) {
      Workers.finishFirst(writing);
    }
  }

  private void flush() throws IOException {
    awaitWrite();
    out.flush();
  }
}
