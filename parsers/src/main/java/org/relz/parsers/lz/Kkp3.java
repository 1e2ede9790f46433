package org.relz.parsers.lz;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.Symbols;

/**
 * Greedy LZ from a suffix array, by KKP3 (Kärkkäinen, Kempa and Puglisi, "Linear time Lempel-Ziv
 * factorization: simple, fast, small").
 *
 * <p>The PSV and NSV arrays are made for a quarter of the text at a time, shared out among the
 * threads. That keeps the suffix array intact and takes 2n bytes instead of 8n, in O(n) time.
 */
public final class Kkp3 {
  private static final int ROUNDS = 4;
  // Every thread scans the whole suffix array, so more would only compete for bandwidth.
  private static final int MAX_THREADS = 8;
  private static final int PARALLEL_FROM = 1 << 16;

  private Kkp3() {}

  /** Decides the phrase at a position, and returns its length. */
  public interface Visitor {
    /** Takes the longest earlier match there; the length is 0 if there is none. */
    int visit(int position, int source, int length) throws IOException;
  }

  /** Pushes the phrases into the sink, and returns their number. */
  public static long parse(Symbols text, int[] sa, Job job, PhraseSink sink) throws IOException {
    return walk(
        text,
        sa,
        job,
        (position, source, length) -> {
          sink.accept(length == 0 ? text.at(position) : source, length);
          return Math.max(1, length);
        });
  }

  /** Visits the start of each phrase in turn, and returns their number. */
  public static long walk(Symbols text, int[] sa, Job job, Visitor visitor) throws IOException {
    int n = text.length();
    int threads = n < PARALLEL_FROM ? 1 : Math.min(job.workers().threads(), MAX_THREADS);
    int blockSize = n / (ROUNDS * threads) + 1;
    SmallerNeighbours[] blocks = new SmallerNeighbours[threads];
    Arrays.setAll(blocks, i -> new SmallerNeighbours(blockSize));

    long phrases = 0;
    for (int position = 0; position < n; ) {
      long start = position;
      job.workers()
          .forEach(
              threads,
              i ->
                  blocks[i].compute(
                      sa,
                      (int) Math.min(n, start + (long) i * blockSize),
                      (int) Math.min(n, start + (i + 1L) * blockSize)));
      for (SmallerNeighbours block : blocks) {
        for (; position < block.end(); phrases++) {
          position += visit(text, position, block, visitor);
        }
        job.listener().progress(position);
      }
    }
    return phrases;
  }

  private static int visit(Symbols text, int position, SmallerNeighbours block, Visitor visitor)
      throws IOException {
    int previous = block.previous(position);
    int next = block.next(position);
    int limit = text.length() - position;
    int previousLength = previous < 0 ? 0 : text.matchLength(previous, position, limit);
    int nextLength = next < 0 ? 0 : text.matchLength(next, position, limit);
    return visitor.visit(
        position,
        previousLength >= nextLength ? previous : next,
        Math.max(previousLength, nextLength));
  }
}
