package org.relz.parsers.adaptive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.relz.parsers.cover.Intervals;

/**
 * The first two steps of {@code relz-adaptive} alone, for a compressor that finds short matches by
 * other means. For each block, fill {@link #nextBuffer} and call {@link #find}. The parser's
 * options have their default values here.
 */
public final class LongCopies implements Closeable {
  private final History history;
  private final LongCopyFinder finder;
  private final Matcher matcher;
  private final int blockSize;
  private long blocks;
  private long length;

  public LongCopies(long memory, Path tempDirectory) {
    MemoryPlan plan = MemoryPlan.withoutGrams(memory);
    history = new History(plan, tempDirectory);
    finder = new LongCopyFinder(history, plan.copyTableBytes(), Tuning.DEFAULTS);
    matcher = Matcher.thrifty(history);
    blockSize = plan.blockSize();
  }

  /** Returns the length of every block but the last. */
  public int blockSize() {
    return blockSize;
  }

  /** Stores the latest block, and returns the array for the next. */
  public byte[] nextBuffer() throws IOException {
    if (blocks > 0) {
      history.store(history.recentBlock(blocks - 1));
    }
    return history.recentBlock(blocks).bytes;
  }

  /**
   * Takes the first {@code bytes} bytes of the buffer as the next block, and returns its long
   * copies.
   */
  public Intervals find(int bytes) {
    Block block = history.recentBlock(blocks++);
    block.begin(length, bytes);
    length += bytes;
    finder.find(block);
    matcher.reset();
    return block.copies;
  }

  /**
   * Returns access to the text so far, the latest block included. Text on disk is within its reach
   * only as far as a bound on the reading allows. A read that fails, here or in {@link #find},
   * throws an {@link java.io.UncheckedIOException}.
   */
  public Matcher text() {
    return matcher;
  }

  @Override
  public void close() throws IOException {
    history.close();
  }
}
