package org.relz.parsers.adaptive;

/**
 * How a memory budget is shared out. It depends on the budget alone, never on the length of the
 * text, so that a file and a pipe give the same phrases.
 *
 * @param blockBits the text is read in blocks of 2^blockBits bytes
 * @param historyBytes the most for the {@link History}
 * @param gramTableBytes the most for all the {@link GramTable}s
 * @param copyTableBytes the most for the tables of the {@link LongCopyFinder}
 */
record MemoryPlan(int blockBits, long historyBytes, long gramTableBytes, long copyTableBytes) {
  private static final int BLOCK_BITS = 18;

  // A smaller budget is raised to this. The difference comes out of the 16 MiB that every parser
  // may take for buffers.
  private static final long SMALLEST = 3 << 20;

  // The arrays of the blocks that are in the pipeline take 11 MiB. This much of that comes out of
  // the budget, and the rest out of the 16 MiB.
  private static final long BLOCK_ARRAYS = 4 << 20;

  // A block's phrases are chosen four blocks after it was stored. The budget holds at least this
  // many blocks, so that little of the reference is forgotten meanwhile.
  private static final int FEWEST_BLOCKS = 128;

  // The share of the LongCopyFinder's tables.
  private static final int COPY_TABLE_PERCENT = 10;

  /**
   * Returns the plan of {@code relz-adaptive}. The table of k-grams decides how good the short
   * matches are, and the history how much text needs no disk. By default they get about half of the
   * budget each.
   */
  static MemoryPlan of(long memory, Tuning tuning) {
    long budget = Math.max(SMALLEST, memory - Math.min(BLOCK_ARRAYS, memory / 16));
    long grams = budget / 100 * tuning.gramTablePercent();
    long copies = budget / 100 * COPY_TABLE_PERCENT;
    int blockBits = Math.min(BLOCK_BITS, 63 - Long.numberOfLeadingZeros(budget / FEWEST_BLOCKS));
    return new MemoryPlan(blockBits, budget - grams - copies, grams, copies);
  }

  /** Returns the plan of {@link LongCopies}, which seeks no short matches. */
  static MemoryPlan withoutGrams(long memory) {
    long budget = Math.max(SMALLEST, memory);
    return new MemoryPlan(BLOCK_BITS, budget - budget / 6, 0, budget / 6);
  }

  /** Returns the plan of {@link DecodedText}, which keeps a text without searching it. */
  static MemoryPlan withoutTables(long memory) {
    return new MemoryPlan(BLOCK_BITS, Math.max(SMALLEST, memory), 0, 0);
  }

  int blockSize() {
    return 1 << blockBits;
  }
}
