package org.relz.parsers.lz;

import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds the longest earlier match at positions of an indexed text. It is with one of the two
 * nearest suffixes in the suffix array that start earlier, the PSV and the NSV.
 */
final class EarlierSearch implements Search {
  private static final int NEARBY = 4;

  private final Symbols text;
  private final int[] sa;
  private final Minima minima;
  private final Ranks ranks;
  private final int[] starts;
  private final int[] limits;
  private final int[] places;
  // At 2 * lane and after it: the PSV and NSV, or the position itself where there is none.
  private final int[] candidates;
  private final int[] scratch;
  private final int[] sources;
  private final int[] lengths;
  private int origin;

  EarlierSearch(Symbols text, int[] sa, Minima minima, Ranks ranks, int lanes) {
    this.text = text;
    this.sa = sa;
    this.minima = minima;
    this.ranks = ranks;
    starts = new int[lanes];
    limits = new int[lanes];
    places = new int[lanes];
    candidates = new int[2 * lanes];
    scratch = new int[2 * lanes];
    sources = new int[lanes];
    lengths = new int[lanes];
  }

  /** Sets the position of the text from which {@link #set} counts. */
  void moveTo(int position) {
    origin = position;
  }

  int origin() {
    return origin;
  }

  @Override
  public void set(int lane, int from, int to) {
    starts[lane] = origin + from;
    limits[lane] = to - from;
  }

  @Override
  public void run(int count) {
    locate(count);
    findCandidates(count);
    text.gather(candidates, 0, 2 * count, scratch);
    compare(count);
  }

  private void locate(int count) {
    for (int lane = 0; lane < count; lane++) {
      places[lane] = ranks.of(starts[lane]);
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int lane = 0; lane < count; lane++) {
      scratch[lane] =
          sa[Math.max(0, places[lane] - NEARBY)]
              + sa[Math.min(sa.length - 1, places[lane] + NEARBY)];
    }
  }

  private void findCandidates(int count) {
    for (int lane = 0; lane < count; lane++) {
      int previous = minima.previousBelow(places[lane], starts[lane]);
      int next = minima.nextBelow(places[lane], starts[lane]);
      candidates[2 * lane] = previous < 0 ? starts[lane] : sa[previous];
      candidates[2 * lane + 1] = next < 0 ? starts[lane] : sa[next];
    }
  }

  private void compare(int count) {
    for (int lane = 0; lane < count; lane++) {
      int previous = match(candidates[2 * lane], lane);
      int next = match(candidates[2 * lane + 1], lane);
      sources[lane] = candidates[2 * lane + ((previous - next) >>> 31)];
      lengths[lane] = Math.max(previous, next);
    }
  }

  private int match(int candidate, int lane) {
    return candidate == starts[lane] ? 0 : text.matchLength(candidate, starts[lane], limits[lane]);
  }

  @Override
  public int length(int lane) {
    return lengths[lane];
  }

  @Override
  public int source(int lane) {
    return lengths[lane] == 0 ? text.at(starts[lane]) : sources[lane];
  }
}
