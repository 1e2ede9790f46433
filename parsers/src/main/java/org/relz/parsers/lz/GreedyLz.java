package org.relz.parsers.lz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.Symbols;

/**
 * Greedy LZ from a suffix array. It takes the phrases and candidate sources of KKP3 (Kärkkäinen,
 * Kempa and Puglisi, "Linear time Lempel-Ziv factorization: simple, fast, small"), but looks up the
 * PSV and NSV only where a phrase may start. That leaves the suffix array intact and runs on all
 * threads, in O(n + z log n) time and 2n bytes instead of 8n.
 */
public final class GreedyLz {
  private static final int PARTS = 3;
  private static final int LANES = 64;
  // Not a power of two, so that the lanes fall into different cache sets.
  private static final int LANE_SIZE = 4040;
  // This many windows are part of the fixed buffers, outside the 2n bytes.
  private static final int FREE_WINDOWS = 4;

  /** Decides the phrase at a position, and returns its length. */
  public interface Visitor {
    /** Takes the rank of its suffix, and the longest earlier match or else the symbol and 0. */
    int visit(int position, int rank, int source, int length) throws IOException;
  }

  private final class Window {
    final EarlierSearch search = new EarlierSearch(text, sa, minima, ranks, lanes);
    final Guesses guesses = new Guesses(lanes, laneSize);
    int size;

    Window speculate() {
      guesses.speculate(size, search);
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
  private final Ranks ranks;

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
    this.ranks = new Ranks(sa, sa.length / PARTS + 1);
  }

  /**
   * Pushes the phrases into one sink, and returns their number. The other gets the rank of each
   * phrase's suffix, with the symbols that it covers.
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
    long affordable = FREE_WINDOWS + sa.length / 2L / size / Guesses.BYTES_PER_POSITION;
    Pipeline<Window> pipeline = new Pipeline<>(job.workers(), affordable, this::join);
    while (position < sa.length) {
      ranks.moveTo(position, job.workers());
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

  /** Walks the true parse through a window, and searches where no guess was made. */
  private void join(Window window) throws IOException {
    EarlierSearch search = window.search;
    Guesses guesses = window.guesses;
    for (int at; (at = position - search.origin()) < window.size; phrases++) {
      if (guesses.has(at)) {
        position +=
            visitor.visit(position, ranks.of(position), guesses.source(at), guesses.length(at));
      } else {
        search.set(0, at, sa.length - search.origin());
        search.run(1);
        position += visitor.visit(position, ranks.of(position), search.source(0), search.length(0));
      }
    }
    job.listener().progress(position);
  }
}
