package org.relz.parsers.adaptive.history;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * The text that a decoder builds from literals and copies, kept in a {@link History}. The decoder
 * can thus copy from a repetitive text far larger than the memory, and what memory must forget goes
 * to a temporary file. To append, write at most {@link #room} bytes into {@link #buffer}, and call
 * {@link #append}.
 */
public final class DecodedText implements Closeable {
  /** This many bytes at the end of the text are never forgotten. */
  public static final int ALWAYS_KEPT = 1 << 20;

  // A shorter copy is not worth recording: BlockStore would store its bytes anyway.
  private static final int SHORTEST_COPY = 32;

  private final History history;
  private final Matcher matcher;
  private final int blockSize;
  private long blocks;
  private Runnable beforeStoring = () -> {};

  private Block block;

  public DecodedText(long memory, Path tempDirectory) {
    this(
        History.Plan.forOneBlockAtATime(Math.max(History.Plan.SMALLEST_BUDGET, memory)),
        tempDirectory);
  }

  public DecodedText(History.Plan plan, Path tempDirectory) {
    this.history = new History(plan, tempDirectory);
    this.matcher = Matcher.unlimited(history);
    this.blockSize = plan.blockSize();
    this.block = history.recentBlock(0);
  }

  /**
   * Keeps the text out of the temporary file, until {@link #spillFromHere} is called. The caller
   * must have another way to read that text.
   */
  public void spillNothing() {
    history.spillFrom(Long.MAX_VALUE);
  }

  /** Makes the text from the returned position on readable for good. */
  public long spillFromHere() {
    history.spillFrom(blocks);
    return block.start;
  }

  public History history() {
    return history;
  }

  /** Returns the block that is being filled. */
  public Block block() {
    return block;
  }

  public long length() {
    return block.end();
  }

  /** Returns how many bytes the next append may have; at least one. */
  public int room() {
    return blockSize - block.length;
  }

  /** Returns the array into which the next bytes go, from {@link #offset} on. */
  public byte[] buffer() {
    return block.bytes;
  }

  public int offset() {
    return block.length;
  }

  /**
   * Appends the {@code count} bytes that were written into the buffer.
   *
   * @param distance how far back the text has the same bytes, or 0 if that is not known
   */
  public void append(int count, long distance) throws IOException {
    if (distance > 0 && count >= SHORTEST_COPY) {
      block.copies.addLatest(block.end(), block.end() + count, distance);
    }
    block.length += count;
    if (block.length == blockSize) {
      beforeStoring.run();
      storeBlock();
    }
  }

  /** Sets what {@link #append} does with each full block, before that is stored. */
  public void beforeStoring(Runnable action) {
    beforeStoring = action;
  }

  /** Stores the block, which must be full, and begins the next. */
  public void storeBlock() throws IOException {
    history.store(block);
    long end = block.end();
    block = history.recentBlock(++blocks);
    block.begin(end, 0);
    matcher.reset();
  }

  /**
   * Copies text into an array, and returns how much: {@code count}, unless some is forgotten and
   * was not spilled.
   */
  public int read(long position, byte[] into, int from, int count) throws IOException {
    try {
      return matcher.read(position, into, from, count);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @Override
  public void close() throws IOException {
    history.close();
  }
}
