package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.Symbols;

/**
 * Greedy LZ from a suffix array. It considers the same two candidate sources as KKP3 (Kärkkäinen,
 * Kempa and Puglisi, "Linear time Lempel-Ziv factorization: simple, fast, small"), the PSV and the
 * NSV. KKP3 computes them for every position, in 8n bytes. This class looks them up only where a
 * phrase may start, which takes O(n + z log n) time and 2n bytes, and leaves the suffix array
 * intact.
 *
 * <p>The look-up needs the rank of a position, so the text is taken in three parts, each with its
 * {@link PartialInverse}. A part is cut into windows. All threads parse windows speculatively, and
 * the calling thread joins them into the true parse, in order.
 */
public final class GreedyLz {
  private static final int INVERSE_PARTS = 3;
  private static final int LANES = 64;
  // Not a power of two, so that the lanes fall into different cache sets.
  private static final int LANE_SIZE = 4040;
  // This many windows count as fixed buffers, outside the 2n bytes. Further ones get n / 2 bytes.
  private static final int FREE_WINDOWS = 4;

  /** Hears of each position at which a phrase starts, and decides where the next phrase starts. */
  public interface Visitor {
    /**
     * Returns how many symbols the phrase at {@code position} covers, at least 1.
     *
     * @param rank the rank of the suffix at {@code position}
     * @param source the start of the longest earlier match, or the symbol if there is no match
     * @param length the length of that match, or 0 if there is none
     */
    int visit(int position, int rank, int source, int length) throws IOException;
  }

  /** The {@code size} symbols from {@code search.origin()} on, with their speculative parse. */
  private final class Window {
    final EarlierMatchSearch search = new EarlierMatchSearch(text, sa, minima, ranks, lanes);
    final SpeculativeParse speculation = new SpeculativeParse(lanes, laneSize);
    int size;

    Window speculate() {
      speculation.speculate(size, search);
      return this;
    }
  }

  private final Symbols text;
  private final int[] sa;
  private final Job job;
  private final Visitor visitor;
  private final int lanes;
  private final int laneSize;
  private final Minima minima;
  private final PartialInverse ranks;

  // Where the next phrase of the true parse starts, and how many phrases come before it.
  private int position;
  private long phrases;

  GreedyLz(Symbols text, int[] sa, Job job, Visitor visitor, int lanes, int laneSize)
      throws IOException {
    this.text = text;
    this.sa = sa;
    this.job = job;
    this.visitor = visitor;
    this.lanes = lanes;
    this.laneSize = laneSize;
    this.minima = new Minima(sa, job.workers());
    this.ranks = new PartialInverse(sa, sa.length / INVERSE_PARTS + 1);
  }

  /**
   * Pushes the phrases into {@code sink}, and returns their number.
   *
   * @param ranks gets a pair for each phrase: the rank of the suffix at which the phrase starts,
   *     and the number of symbols that it covers. ReLZ finds canonical sources from these pairs.
   */
  public static long parse(Symbols text, int[] sa, Job job, PhraseSink sink, PhraseSink ranks)
      throws IOException {
    return walk(
        text,
        sa,
        job,
        (position, rank, source, length) -> {
          sink.accept(source, length);
          ranks.accept(rank, Math.max(1, length));
          return Math.max(1, length);
        });
  }

  /** Visits the start of each phrase in turn, and returns their number. */
  public static long walk(Symbols text, int[] sa, Job job, Visitor visitor) throws IOException {
    return new GreedyLz(text, sa, job, visitor, LANES, LANE_SIZE).walk();
  }

  long walk() throws IOException {
    int size = lanes * laneSize;
    long affordable = FREE_WINDOWS + sa.length / 2L / size / SpeculativeParse.BYTES_PER_POSITION;
    Pipeline<Window> pipeline = new Pipeline<>(job.workers(), affordable, this::join);
    while (position < sa.length) {
      ranks.moveTo(position, job.workers());
      // A long phrase may carry the true parse past windows not yet started. Those are skipped.
      for (int next = position; next < ranks.end(); next = Math.max(next, position)) {
        Window window = pipeline.recycle(Window::new);
        window.search.moveTo(next);
        window.size = Math.min(size, ranks.end() - next);
        next += window.size;
        pipeline.submit(window::speculate);
      }
      pipeline.finish();
    }
    return phrases;
  }

  /** Follows the true parse through a window, and searches where no speculative phrase starts. */
  private void join(Window window) throws IOException {
    EarlierMatchSearch search = window.search;
    SpeculativeParse speculation = window.speculation;
    for (int at; (at = position - search.origin()) < window.size; phrases++) {
      if (speculation.has(at)) {
        position +=
            visitor.visit(
                position, ranks.of(position), speculation.source(at), speculation.length(at));
      } else {
        search.set(0, at, sa.length - search.origin());
        search.run(1);
        position += visitor.visit(position, ranks.of(position), search.source(0), search.length(0));
      }
    }
    job.listener().progress(position);
  }
}
