package org.relz.parsers.adaptive.copies;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.relz.parsers.adaptive.history.DecodedText;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.cover.Intervals;

/**
 * Steps 1 and 2 of {@code relz-adaptive} alone, for a compressor that finds short matches by other
 * means. For each block, fill the {@link #buffer}, call {@link #find}, and then {@link #nextBlock}.
 * The parser's options have no effect here.
 */
public final class LongCopies implements Closeable {
  private final DecodedText text;
  private final LongCopyFinder finder;
  private final Effort effort;
  private final Matcher matcher;
  private final int blockSize;
  private final AnchorList noList = new AnchorList();

  /**
   * If {@code quick}, it takes about a third of the time, and misses most copies below 256 bytes.
   */
  public LongCopies(long memory, boolean quick, Path tempDirectory) {
    long budget = Math.max(History.Plan.SMALLEST_BUDGET, memory);
    long tableBytes = budget / 6;
    text = new DecodedText(History.Plan.forOneBlockAtATime(budget - tableBytes), tempDirectory);
    finder = new LongCopyFinder(text.history(), tableBytes, true, LongCopyFinder.RECENT_DISTANCES);
    effort = quick ? Effort.QUICK : Effort.THOROUGH;
    matcher = Matcher.thrifty(text.history());
    blockSize = text.history().blockSize();
  }

  /**
   * Lets a decoder supply the start of the text, so that later blocks find copies in it. Each block
   * that the decoder completes is searched as any other, and {@code listener} gets its long copies
   * while it is still the current block. A last, incomplete block stays in the buffer.
   */
  public DecodedText forDecoder(Consumer<Intervals> listener) {
    text.beforeStoring(() -> listener.accept(find(blockSize)));
    return text;
  }

  /** Returns the length of every block but the last. */
  public int blockSize() {
    return blockSize;
  }

  /** Returns the array of the current block. */
  public byte[] buffer() {
    return text.buffer();
  }

  /** Returns the position at which the current block starts. */
  public long blockStart() {
    return text.block().start;
  }

  /** Returns how many bytes the current block has so far. */
  public int filled() {
    return text.offset();
  }

  /**
   * Takes the first {@code bytes} bytes of the buffer as the block, and returns its long copies.
   */
  public Intervals find(int bytes) {
    text.block().begin(text.block().start, bytes);
    finder.find(text.block(), effort, noList);
    matcher.reset();
    return text.block().copies;
  }

  /** Stores the current block, which must be full, and begins an empty one. */
  public void nextBlock() throws IOException {
    text.storeBlock();
  }

  /**
   * Returns access to the text so far, the current block included. Text on disk is within its reach
   * only as far as a bound on the reading allows. A read that fails, here or in {@link #find},
   * throws an {@link java.io.UncheckedIOException}.
   */
  public Matcher text() {
    return matcher;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
