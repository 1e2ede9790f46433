package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** Runs a {@link Scan}: each entry that it meets puts the suffix before it into its bucket. */
final class Inducer {
  private static final int CACHED_ALPHABET = 1 << 15;
  private static final int SHORTEST_RUN = 4;
  private static final int ASSISTED_FROM = 1 << 17;

  private final Scan scan;
  private final Lookahead lookahead;
  private final int[] cursors;
  private final int keepMask;
  private final int[] steps;
  private final int[] entries;
  private final int[] symbols;
  private final int[] scratch;

  private Inducer(Scan scan, int[] cursors, boolean keepAll) {
    this.scan = scan;
    this.lookahead = new Lookahead(scan);
    this.cursors = cursors;
    this.keepMask = keepAll ? Integer.MAX_VALUE : 0;
    this.steps = new int[Math.min(Lookahead.CHUNK, scan.text.length())];
    this.entries = new int[steps.length];
    this.symbols = new int[steps.length];
    this.scratch = new int[steps.length];
  }

  /**
   * Induces all suffixes from the LMS suffixes at the tails of their buckets. Unless it is to
   * {@code keepAll}, it leaves only the LMS suffixes, in their new order.
   */
  static void induce(Symbols text, int[] sa, Buckets buckets, boolean keepAll, Workers workers)
      throws IOException {
    Scan rightward = new Scan(text, sa, false);
    int[] heads = buckets.heads();
    int last = text.length() - 1;
    sa[heads[text.at(last)]++] = (int) rightward.placement(last, text.at(last));
    new Inducer(rightward, heads, keepAll).run(workers);
    new Inducer(new Scan(text, sa, true), buckets.tails(), keepAll).run(workers);
  }

  private void run(Workers workers) throws IOException {
    if (workers.threads() == 1 || scan.text.length() < ASSISTED_FROM) {
      scanAll();
    } else {
      workers.both(this::scanAll, lookahead::assist);
    }
  }

  private void scanAll() {
    try {
      int run = SHORTEST_RUN;
      for (int chunk = 0; chunk < lookahead.chunks(); chunk++) {
        run = scanChunk(chunk * Lookahead.CHUNK, run, lookahead.advance(chunk));
      }
    } finally {
      lookahead.stop();
    }
  }

  /**
   * A run of steps is cut short where it fills a slot of its own range. The next run is at most
   * twice as long as the last one turned out, which keeps the wasted work linear.
   */
  private int scanChunk(int from, int run, long[] hints) {
    int end = from + Math.min(Lookahead.CHUNK, scan.text.length() - from);
    while (from < end) {
      int to = from + Math.min(run, end - from);
      int reached = place(prepare(scan.select(from, to, steps, entries), hints), to);
      run =
          reached == to
              ? Math.min(Lookahead.CHUNK, 2 * run)
              : Math.max(SHORTEST_RUN, 2 * (reached - from));
      from = reached;
    }
    return run;
  }

  private int prepare(int count, long[] hints) {
    for (int i = 0; i < count; i++) {
      long placement = hints[steps[i] & (Lookahead.CHUNK - 1)];
      if (((int) placement & Integer.MAX_VALUE) != entries[i]) {
        placement = scan.placement(entries[i], scan.text.at(entries[i]));
      }
      symbols[i] = (int) (placement >>> 32);
      entries[i] = (int) placement;
    }
    if (cursors.length > CACHED_ALPHABET) {
      Symbols.gather(cursors, 0, symbols, 0, count, scratch);
    }
    return count;
  }

  private int place(int count, int end) {
    int[] sa = scan.sa;
    int leftward = scan.leftward;
    for (int i = 0; i < count && steps[i] < end; i++) {
      int cursor = cursors[symbols[i]];
      cursors[symbols[i]] = cursor + (leftward | 1);
      sa[scan.mirror(steps[i])] &= keepMask;
      sa[cursor + leftward] = entries[i];
      end = Math.min(end, scan.mirror(cursor + leftward));
    }
    return end;
  }
}
