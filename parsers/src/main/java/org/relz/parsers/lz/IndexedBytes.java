package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/** Bytes in memory with their suffix array: a whole text for LZ, a reference for RLZ. */
public final class IndexedBytes {
  private final byte[] bytes;
  private final int[] sa;

  public IndexedBytes(byte[] bytes, Job job) throws IOException {
    job.listener().stage("sorting suffixes", -1);
    this.bytes = bytes;
    this.sa = SuffixSorter.sort(Symbols.of(bytes), job.workers());
  }

  /**
   * Returns how many bytes to index if the caller sets no size: as many as fit in the budget, or
   * without a budget, in half the heap.
   */
  public static int defaultSize(ParseOptions options) {
    return MemoryRate.SUFFIX_ARRAY.capacity(
        options.memory().orElse(Runtime.getRuntime().maxMemory() / 2));
  }

  /**
   * Returns the default size for a job, which is smaller if other jobs have left it only a part of
   * the heap.
   */
  public static int defaultSize(Job job) {
    return Math.min(defaultSize(job.options()), MemoryRate.SUFFIX_ARRAY.capacity(job.memory()));
  }

  public byte[] bytes() {
    return bytes;
  }

  public int[] suffixArray() {
    return sa;
  }

  /** Runs {@link GreedyLz#parse} on the bytes. */
  public long parse(Job job, PhraseSink sink, PhraseSink ranks) throws IOException {
    job.listener().stage("exact LZ", bytes.length);
    return GreedyLz.parse(Symbols.of(bytes), sa, job, sink, ranks);
  }
}
