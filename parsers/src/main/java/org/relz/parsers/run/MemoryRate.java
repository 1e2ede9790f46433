package org.relz.parsers.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.Streams;

/**
 * The memory of an algorithm that holds a text in one array. It says how long a text fits, and
 * refuses a longer one.
 *
 * @param remedy what a user can do about a text that is too long for any array
 */
public record MemoryRate(int bytesPerSymbol, String remedy) {
  /** The text (1), its suffix array (4), and the working space of sorting, of LZ or of δ (2). */
  public static final MemoryRate SUFFIX_ARRAY =
      new MemoryRate(7, "use relz with a shorter reference");

  /** Returns the length of the longest text that fits. */
  public int capacity(long memory) {
    return (int) Math.min(Bytes.MAX_ARRAY, memory / bytesPerSymbol);
  }

  public long bytesFor(long length) {
    return length * bytesPerSymbol;
  }

  /** Refuses a length that does not fit. {@code what} names the job, such as "a reference". */
  public void require(long length, String what, Job job) throws LimitExceededException {
    if (length > capacity(job.memory())) {
      throw refusal(length, what + " of ");
    }
  }

  /**
   * Reads the first {@code wanted} bytes of a text, or all if it is shorter. If they do not fit, it
   * refuses: before reading if the length is known, and otherwise once the stream has proved too
   * long.
   */
  public byte[] read(InputStream in, OptionalLong length, long wanted, String what, Job job)
      throws IOException {
    long size = Math.min(wanted, length.orElse(Long.MAX_VALUE));
    int capacity = capacity(job.memory());
    if (length.isPresent()) {
      require(size, what, job);
    }
    byte[] bytes = Streams.read(in, length, (int) Math.min(size, capacity));
    if (size > capacity && bytes.length == capacity && in.read() >= 0) {
      throw size == Long.MAX_VALUE
          ? refusal(capacity + 1L, what + " of at least ")
          : refusal(size, what + " of ");
    }
    return bytes;
  }

  private LimitExceededException refusal(long length, String what) {
    String subject = what + length + " bytes";
    return length > Bytes.MAX_ARRAY
        ? new LimitExceededException(
            subject + " is past the limit of " + Bytes.MAX_ARRAY + "; " + remedy)
        : new LimitExceededException(subject + " does not fit in memory", bytesFor(length));
  }
}
