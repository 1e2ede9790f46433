package org.relz.parsers.adaptive;

import java.io.IOException;

/**
 * A text that a decoder builds from literals and copies, kept in a {@link History}. A repetitive
 * text far larger than the memory can so be copied from without reading any of it back from disk.
 */
public final class DecodedText {
  /** The latest so many bytes are never forgotten. */
  public static final int ALWAYS_KEPT = 1 << 20;

  /** Hears of each block before it is stored. */
  public interface Keeper {
    /**
     * If {@code mayForget} is set, this is the last chance to read all that has been readable so
     * far.
     */
    void beforeStoring(boolean mayForget) throws IOException;
  }

  // A shorter copy is stored as bytes anyway.
  private static final int SHORTEST_COPY = 32;

  private final History history;
  private final Matcher matcher;
  private final Keeper keeper;
  private final int blockSize;
  private Block block;
  private long blocks;

  public DecodedText(long memory, Keeper keeper) {
    MemoryPlan plan = MemoryPlan.withoutTables(memory);
    this.history = new History(plan);
    this.matcher = new Matcher(history);
    this.keeper = keeper;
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
   * Appends so many bytes of the buffer.
   *
   * @param distance how far back the text has the same bytes, or 0 if that is not known
   */
  public void append(int count, long distance) throws IOException {
    if (distance > 0 && count >= SHORTEST_COPY) {
      block.copies.add(block.end(), block.end() + count, distance);
    }
    block.length += count;
    if (block.length == blockSize) {
      keeper.beforeStoring(history.mayForgetSoon());
      history.store(block);
      long end = block.end();
      block = history.recentBlock(++blocks);
      block.begin(end, 0);
      matcher.reset();
    }
  }

  /** Copies as {@link Matcher#read} does. */
  public int read(long position, byte[] into, int from, int count) {
    return matcher.read(position, into, from, count);
  }
}
