package org.relz.parsers.adaptive;

import java.io.IOException;

/**
 * The text that a decoder builds from literals and copies, kept in a {@link History}. The decoder
 * can thus copy from a repetitive text far larger than the memory, without reading it back from
 * disk. To append, write at most {@link #room} bytes into {@link #buffer}, and call {@link
 * #append}.
 */
public final class DecodedText {
  /** This many bytes at the end of the text are never forgotten. */
  public static final int ALWAYS_KEPT = 1 << 20;

  /** Is called before each full block is stored, so that it can save text that may be forgotten. */
  public interface StoreListener {
    /** If {@code mayForget} is true, storing the block may make earlier text unreadable. */
    void beforeStoring(boolean mayForget) throws IOException;
  }

  // A shorter copy is not worth recording: BlockStore would store its bytes anyway.
  private static final int SHORTEST_COPY = 32;

  private final History history;
  private final Matcher matcher;
  private final StoreListener listener;
  private final int blockSize;
  private Block block;
  private long blocks;

  public DecodedText(long memory, StoreListener listener) {
    MemoryPlan plan = MemoryPlan.withoutTables(memory);
    this.history = new History(plan);
    this.matcher = new Matcher(history);
    this.listener = listener;
    this.blockSize = plan.blockSize();
    this.block = history.recentBlock(0);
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
      block.copies.add(block.end(), block.end() + count, distance);
    }
    block.length += count;
    if (block.length == blockSize) {
      listener.beforeStoring(history.mayForgetSoon());
      history.store(block);
      long end = block.end();
      block = history.recentBlock(++blocks);
      block.begin(end, 0);
      matcher.reset();
    }
  }

  /** Copies text into an array, and returns how much: {@code count}, unless some is forgotten. */
  public int read(long position, byte[] into, int from, int count) {
    return matcher.read(position, into, from, count);
  }
}
