package org.relz.parsers.lz;

import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds, for positions of an indexed text, the longest match that starts earlier in the same text.
 * The two candidates are the PSV and the NSV: the nearest suffixes on either side in the suffix
 * array that start earlier. A tree of minima over the suffix array finds them.
 */
final class EarlierMatchSearch implements LaneSearch {
  // The candidates are mostly this close to a suffix's rank, so that much of sa is prefetched.
  private static final int NEARBY = 4;

  private final Symbols text;
  private final int[] sa;
  private final Minima minima;
  private final PartialInverse ranks;
  // By lane: the position of the pattern, its length, and the rank of the suffix at that position.
  private final int[] starts;
  private final int[] limits;
  private final int[] laneRanks;
  // candidates[2 * lane] is the position of the PSV, and candidates[2 * lane + 1] that of the NSV.
  // Where one does not exist, the lane's own position stands in for it.
  private final int[] candidates;
  private final int[] scratch;
  // By lane: the result.
  private final int[] sources;
  private final int[] lengths;
  private int origin;

  EarlierMatchSearch(Symbols text, int[] sa, Minima minima, PartialInverse ranks, int lanes) {
    this.text = text;
    this.sa = sa;
    this.minima = minima;
    this.ranks = ranks;
    starts = new int[lanes];
    limits = new int[lanes];
    laneRanks = new int[lanes];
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
    findRanks(count);
    findCandidates(count);
    // Prefetch the text at the candidates.
    text.gather(candidates, 0, 2 * count, scratch);
    compare(count);
  }

  private void findRanks(int count) {
    for (int lane = 0; lane < count; lane++) {
      laneRanks[lane] = ranks.of(starts[lane]);
    }
    // Prefetch the suffix array around each rank.
    for (int lane = 0; lane < count; lane++) {
      scratch[lane] =
          sa[Math.max(0, laneRanks[lane] - NEARBY)]
              + sa[Math.min(sa.length - 1, laneRanks[lane] + NEARBY)];
    }
  }

  private void findCandidates(int count) {
    for (int lane = 0; lane < count; lane++) {
      int previous = minima.previousBelow(laneRanks[lane], starts[lane]);
      int next = minima.nextBelow(laneRanks[lane], starts[lane]);
      candidates[2 * lane] = previous < 0 ? starts[lane] : sa[previous];
      candidates[2 * lane + 1] = next < 0 ? starts[lane] : sa[next];
    }
  }

  /** Keeps the longer of each lane's two matches, and the PSV's if they are equally long. */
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
