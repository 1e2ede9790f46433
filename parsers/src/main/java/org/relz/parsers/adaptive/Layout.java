package org.relz.parsers.adaptive;

/**
 * How a memory budget is shared out. It depends on the budget alone, never on the length of the
 * text, so that a file and a pipe give the same phrases.
 *
 * @param blockBits the text is read in blocks of 2^blockBits bytes
 * @param historyBytes the most for the {@link History}
 * @param gramTableBytes the most for the {@link GramTable}
 * @param copyTableBytes the most for the tables of the {@link LongCopyFinder}
 */
record Layout(int blockBits, long historyBytes, long gramTableBytes, long copyTableBytes) {
  private static final int BLOCK_BITS = 18;

  // A smaller budget is raised to this, out of the 16 MiB that every parser may take for buffers.
  private static final long SMALLEST = 6 << 20;

  // The table of k-grams decides how good the short matches are, and the history how far back any
  // match can reach. They get about half of the budget each.
  private static final int GRAM_TABLE_PERCENT = 40;
  private static final int COPY_TABLE_PERCENT = 8;

  static Layout of(long memory) {
    long budget = Math.max(SMALLEST, memory);
    long grams = budget / 100 * GRAM_TABLE_PERCENT;
    long copies = budget / 100 * COPY_TABLE_PERCENT;
    return new Layout(BLOCK_BITS, budget - grams - copies, grams, copies);
  }

  /** Returns the layout for finding long copies alone. */
  static Layout withoutGrams(long memory) {
    long budget = Math.max(SMALLEST, memory);
    return new Layout(BLOCK_BITS, budget - budget / 6, 0, budget / 6);
  }

  /** Returns the layout for keeping a text without searching it. */
  static Layout withoutTables(long memory) {
    return new Layout(BLOCK_BITS, Math.max(SMALLEST, memory), 0, 0);
  }

  int blockSize() {
    return 1 << blockBits;
  }
}
