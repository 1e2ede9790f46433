package org.relz.codec.container;

import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.streams.Level;
import org.relz.parsers.run.Job;

/**
 * How the hybrid method shares out its memory. Only the number of blocks that are packed at once
 * may depend on the threads, so the bytes written do not.
 *
 * @param finderBytes for the text so far and the tables that find long copies in it
 * @param seedBytes for the seeds of DNA and the table of short records
 * @param level the level that was asked for, with a dictionary that fits
 * @param plainBytes the most plain bytes of a block
 * @param blocks how many blocks may be held at once
 */
record HybridBudget(long finderBytes, long seedBytes, Level level, int plainBytes, int blocks) {
  /**
   * The budget if the options set none, and the heap is large enough. Compressing takes more, so as
   * to pack a block on every thread.
   */
  static final long DEFAULT = 640 << 20;

  // An encoder takes at most about this many times its dictionary.
  private static final int ENCODER_BYTES_PER_BYTE = 12;

  // The tokens and the layout of a block, and their streams.
  private static final long BLOCK_TABLES = 16 << 20;

  // With less memory than this, a block and its dictionary are half as large.
  private static final long ENOUGH_FOR_FULL_BLOCKS = 300 << 20;

  // Beside one block for each thread, this many may wait, so that no thread runs out of work.
  private static final int WAITING_BLOCKS = 2;

  static long memory(Job job) {
    return job.options().memory().isPresent() ? job.memory() : Math.min(DEFAULT, job.memory());
  }

  static HybridBudget forCompressing(Job job, Level wanted) {
    long forAllThreads =
        (job.workers().threads() + WAITING_BLOCKS)
            * blockBytes(wanted, PackedBlock.MOST_PLAIN_BYTES);
    long memory = memory(job.needingAtMost(1, DEFAULT + forAllThreads));
    int shift = memory >= ENOUGH_FOR_FULL_BLOCKS ? 0 : 1;
    int plainBytes = PackedBlock.MOST_PLAIN_BYTES >> shift;
    Level usual = Level.of(Level.DEFAULT);
    usual = usual.withDictionaryUpTo(usual.dictionary() >> shift);
    long usualBlock = blockBytes(usual, plainBytes);

    // Blocks get at most half of the memory. A second block is the exception, since it keeps a
    // second core busy. The share is the same at all levels, so all find the same long copies.
    long forBlocks =
        usualBlock * (memory >= 2.6 * usualBlock ? Math.max(2, memory / 2 / usualBlock) : 1);
    long rest = Math.max(0, memory - forBlocks);

    Level level =
        shift == 0 && blockBytes(wanted, plainBytes) <= forBlocks
            ? wanted
            : wanted.withDictionaryUpTo(usual.dictionary());
    // Without a budget in the options, the heap beyond the default holds further blocks.
    long further = Math.min(forAllThreads, job.memory() - memory);
    long blocks = (forBlocks + further) / blockBytes(level, plainBytes);
    return new HybridBudget(
        rest - rest / 5,
        rest / 5,
        level,
        plainBytes,
        (int) Math.min(blocks, job.workers().threads() + WAITING_BLOCKS));
  }

  private static long blockBytes(Level level, int plainBytes) {
    return (long) ENCODER_BYTES_PER_BYTE * level.dictionary() + 2L * plainBytes + BLOCK_TABLES;
  }

  /**
   * Returns the memory for packing blocks, which is free for other work until the first is full.
   */
  long packingBytes() {
    return blocks * blockBytes(level, plainBytes);
  }
}
