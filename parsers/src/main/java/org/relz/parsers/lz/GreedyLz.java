package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Speculation;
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
 * {@link PartialInverse}. A part is cut into windows, which {@link Speculation} parses on all
 * threads.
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

  /** The symbols from {@code search.origin()} on, with their speculative parse. */
  private final class Window implements Speculation.Stretch {
    private final EarlierMatchSearch search =
        new EarlierMatchSearch(text, sa, minima, ranks, lanes);
    private final SpeculativeParse parse = new SpeculativeParse(lanes, laneSize);

    @Override
    public void speculate(long from, long to) {
      search.moveTo((int) from);
      parse.speculate((int) (to - from), search);
    }

    @Override
    public boolean has(long position) {
      return parse.has((int) position - search.origin());
    }

    @Override
    public long take(long position) throws IOException {
      int at = (int) position - search.origin();
      return visit((int) position, parse.source(at), parse.length(at));
    }

    @Override
    public long search(long position) throws IOException {
      search.set(0, (int) position - search.origin(), sa.length - search.origin());
      search.run(1);
      return visit((int) position, search.source(0), search.length(0));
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
    Speculation<Window> speculation = new Speculation<>(job, affordable, Window::new);
    for (long position = 0; position < sa.length; ) {
      ranks.moveTo((int) position, job.workers());
      position = speculation.parseUpTo(ranks.end(), size);
    }
    return phrases;
  }

  private int visit(int position, int source, int length) throws IOException {
    phrases++;
    return position + visitor.visit(position, ranks.of(position), source, length);
  }
}
