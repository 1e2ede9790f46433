package org.relz.codec.container;

import org.relz.codec.blocks.PackedBlock;
import org.relz.codec.streams.StreamCoder;
import org.relz.parsers.run.Job;

/**
 * How the hybrid method shares out its memory. That depends on the budget alone, never on the
 * number of threads, so the bytes written do not either.
 *
 * @param finderBytes for the text so far and the tables that find long copies in it
 * @param seedBytes for the seeds of DNA
 * @param dictionary how far back LZMA2 reaches
 * @param plainBytes the most plain bytes of a block
 * @param blocks how many blocks may be held at once
 */
record HybridBudget(long finderBytes, long seedBytes, int dictionary, int plainBytes, int blocks) {
  /**
   * The budget for compressing and for decompressing if the options set none, and the heap is large
   * enough.
   */
  static final long DEFAULT = 640 << 20;

  // An LZMA2 encoder takes about this many times its dictionary.
  private static final int ENCODER_BYTES_PER_BYTE = 12;

  // The tokens and the layout of a block, and their streams.
  private static final long BLOCK_TABLES = 16 << 20;

  // With less memory than this, a block and its dictionary are half as large.
  private static final long ENOUGH_FOR_FULL_BLOCKS = 300 << 20;

  static long memory(Job job) {
    return job.options().memory().isPresent() ? job.memory() : Math.min(DEFAULT, job.memory());
  }

  static HybridBudget forCompressing(Job job) {
    long memory = memory(job);
    int shift = memory >= ENOUGH_FOR_FULL_BLOCKS ? 0 : 1;
    int dictionary = StreamCoder.DICTIONARY >> shift;
    int plainBytes = PackedBlock.MOST_PLAIN_BYTES >> shift;
    long perBlock = (long) ENCODER_BYTES_PER_BYTE * dictionary + 2L * plainBytes + BLOCK_TABLES;
    // Blocks get at most half of the memory. A second block is the exception, since it keeps a
    // second core busy.
    long blocks = memory >= 2.6 * perBlock ? Math.max(2, memory / 2 / perBlock) : 1;
    long rest = Math.max(0, memory - blocks * perBlock);
    return new HybridBudget(
        rest - rest / 5, rest / 5, dictionary, plainBytes, (int) Math.min(blocks, 1 << 10));
  }
}
