package org.relz.parsers.lz;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/** Bytes in memory with their suffix array: a whole text for LZ, a reference for RLZ. */
public final class IndexedBytes {
  /**
   * The peak memory: the byte (1), its suffix (4), and the working space of sorting or of LZ (2).
   */
  public static final int BYTES_PER_SYMBOL = 7;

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
    return capacity(options.memory().orElse(Runtime.getRuntime().maxMemory() / 2));
  }

  /**
   * Returns the default size for a job, which is smaller if other jobs have left it only a part of
   * the heap.
   */
  public static int defaultSize(Job job) {
    return Math.min(defaultSize(job.options()), capacity(job.memory()));
  }

  /** Returns how many bytes can be indexed within so much memory. */
  private static int capacity(long memory) {
    return (int) Math.min(Bytes.MAX_ARRAY, memory / BYTES_PER_SYMBOL);
  }

  /**
   * Reads the first {@code wanted} bytes of a text, or all if it is shorter. If they are too many
   * to index, it refuses: before reading if the length is known, and otherwise once the stream has
   * proved too long.
   *
   * @param length the length of the text, if it is known
   * @param what the name of the bytes in an error message, such as "a reference"
   */
  public static byte[] read(InputStream in, OptionalLong length, long wanted, String what, Job job)
      throws IOException {
    long size = Math.min(wanted, length.orElse(Long.MAX_VALUE));
    int capacity = capacity(job.memory());
    if (length.isPresent()) {
      checkFits(size, what, job);
    }
    byte[] bytes = Streams.read(in, length, (int) Math.min(size, capacity));
    if (size > capacity && bytes.length == capacity && in.read() >= 0) {
      boolean unbounded = size == Long.MAX_VALUE;
      throw tooLarge(
          unbounded ? capacity + 1L : size, unbounded ? what + " of at least" : what + " of");
    }
    return bytes;
  }

  /** Refuses a size that cannot be indexed within the job's memory. */
  public static void checkFits(long size, String what, Job job) throws LimitExceededException {
    if (size > capacity(job.memory())) {
      throw tooLarge(size, what + " of");
    }
  }

  private static LimitExceededException tooLarge(long size, String what) {
    String subject = what + " " + size + " bytes";
    return size > Bytes.MAX_ARRAY
        ? new LimitExceededException(
            subject
                + " is past the limit of "
                + Bytes.MAX_ARRAY
                + "; use relz with a shorter reference")
        : new LimitExceededException(subject + " does not fit in memory", size * BYTES_PER_SYMBOL);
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
