package org.relz.codec.entropy;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.Text;
import org.relz.parsers.io.Streams;
import org.relz.parsers.run.Job;

/**
 * Counts the gram at each position of a text. Whenever the table is full, its counts go to disk as
 * a sorted run.
 */
public final class GramCounter {
  private static final int BATCH = 512;

  private final int gramLength;
  private final Job job;
  private final GramCounts counts;
  private final SortedRuns runs;

  public GramCounter(int gramLength, Job job) {
    this.gramLength = gramLength;
    this.job = job;
    this.counts = new GramCounts(gramLength, BATCH, job.memory());
    this.runs = new SortedRuns(gramLength + 1, job);
  }

  /**
   * Returns a bound on the memory for each distinct gram. While the table grows, it has up to 7
   * rows for each gram.
   */
  public static long mostBytesPerGram(int gramLength) {
    return 7L * (gramLength + 2 * Long.BYTES);
  }

  public void count(Text text, EntropySums sums) throws IOException {
    job.listener().stage("counting", text.length().orElse(-1));
    try (InputStream in = text.open()) {
      int capacity = (1 << 16) + gramLength;
      byte[] buffer = new byte[capacity + gramLength + 2 * Long.BYTES];
      long done = 0;
      for (int size = 0; (size = Streams.fill(in, buffer, size, capacity)) > 0; ) {
        int positions = size < capacity ? size : size - gramLength;
        countBuffer(buffer, positions, size);
        System.arraycopy(buffer, positions, buffer, 0, size - positions);
        size -= positions;
        done += positions;
        job.listener().progress(done);
      }
    }
    job.listener().stage("adding up", -1);
    if (runs.isEmpty()) {
      counts.drainTo(sums);
    } else {
      runs.add(counts::drainTo);
      runs.mergeInto(sums);
    }
  }

  private void countBuffer(byte[] buffer, int positions, int size) throws IOException {
    for (int from = 0; from < positions; from += BATCH) {
      if (!counts.makeRoom()) {
        runs.add(counts::drainTo);
      }
      counts.add(buffer, from, Math.min(BATCH, positions - from), size);
    }
  }
}
