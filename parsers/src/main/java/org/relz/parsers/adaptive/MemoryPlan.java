package org.relz.parsers.adaptive;

import org.relz.parsers.adaptive.history.History;

/**
 * How a memory budget is shared out. It depends on the budget alone, never on the length of the
 * text, so that a file and a pipe give the same phrases.
 *
 * @param blockBits the text is read in blocks of 2^blockBits bytes
 * @param historyBytes the most for the {@link History}
 * @param gramTableBytes the most for all the tables of k-grams
 * @param copyTableBytes the most for the tables that find long copies
 */
record MemoryPlan(int blockBits, long historyBytes, long gramTableBytes, long copyTableBytes) {
  // The arrays of the blocks and segments in the pipeline take 8 to 20 MiB. This much of that comes
  // out of the budget, and the rest out of the 16 MiB that every parser may take for buffers.
  private static final long BLOCK_ARRAYS = 4 << 20;

  // The budget holds at least this many blocks, so that their arrays are a small part of it.
  private static final int FEWEST_BLOCKS = 128;

  // The share of the tables that find long copies.
  private static final int COPY_TABLE_PERCENT = 10;

  /**
   * Shares out a budget. The table of k-grams decides how good the short matches are, and the
   * history how much text needs no disk. By default they get about half of the budget each.
   */
  static MemoryPlan of(long memory, Tuning tuning) {
    long budget =
        Math.max(History.Plan.SMALLEST_BUDGET, memory - Math.min(BLOCK_ARRAYS, memory / 16));
    long grams = budget / 100 * tuning.gramTablePercent();
    long copies = budget / 100 * COPY_TABLE_PERCENT;
    int blockBits =
        Math.min(History.Plan.BLOCK_BITS, 63 - Long.numberOfLeadingZeros(budget / FEWEST_BLOCKS));
    return new MemoryPlan(blockBits, budget - grams - copies, grams, copies);
  }

  History.Plan history() {
    return new History.Plan(
        blockBits,
        historyBytes,
        Stage.READ.blocksThrough(Stage.FIND),
        Stage.MATCH.blocksThrough(Stage.WRITE),
        true);
  }
}
