package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.baselines.pfp.LongRuns.Run;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Finds the longest earlier match at any position of the text. Threads may search at once.
 *
 * <p>A match without K bytes of a long run is found in the shortened text. For any other match,
 * consider the first long run of which it has K bytes:
 *
 * <ol>
 *   <li>If the match starts before the run, it contains the byte that breaks the period there. So
 *       an earlier run starts at the same offset in the source.
 *   <li>If the match starts inside the run and goes past its end, an earlier run likewise ends at
 *       the same offset in the source.
 *   <li>Otherwise the match lies inside the run. Its source is one period back or, for a position
 *       in the run's first period, in the earlier run that goes on longest from the same phase.
 * </ol>
 */
final class RunMatcher {
  private static final int NONE = RangeTree.NONE;

  private final LongRuns runs;
  private final ChunkMatcher chunkMatcher;
  private final FullText text;
  private final RunBoundaries boundaries;

  // longestBefore[r][phase]: of the runs before r with r's root, the one that goes on longest from
  // its first position with that phase; or NONE.
  private final int[][] longestBefore;

  RunMatcher(LongRuns runs, Chunks chunks, ChunkMatcher chunkMatcher, Workers workers)
      throws IOException {
    this.runs = runs;
    this.chunkMatcher = chunkMatcher;
    text = new FullText(runs, chunks);
    boundaries = new RunBoundaries(runs, chunks, text, workers);
    longestBefore = new int[runs.count()][];
    fillLongestBefore();
  }

  /**
   * Finds the longest earlier match at a position. The limit bounds the match and the time taken; a
   * match that is shorter than the limit does not depend on the limit.
   */
  void find(long position, long limit, Match match) {
    int index = runs.next(position);
    Run run = runs.get(index);
    long gap = run.gapFrom(position);
    boolean pastFirstPeriod = position >= run.start() + run.period();
    if (!pastFirstPeriod) {
      long faithful = gap + runs.leastLength;
      chunkMatcher.find(run.toShortened(position), Math.min(limit, faithful), match);
      if (match.length < faithful) {
        match.source = match.length == 0 ? match.source : runs.toText(match.source);
        return;
      }
    }
    match.length = 0;
    RangeTree.Neighbours neighbours = match.neighbours;
    if (gap > 0) {
      boundaries.searchStarts(index, gap, neighbours);
      for (int earlier : new int[] {neighbours.smaller, neighbours.larger}) {
        if (earlier != NONE) {
          offer(runs.get(earlier).start() - gap, position, limit, match);
        }
      }
      return;
    }
    long rest = run.end() - position;
    boundaries.searchEnds(index, rest, neighbours);
    for (int earlier : new int[] {neighbours.smaller, neighbours.larger}) {
      if (earlier != NONE) {
        offer(runs.get(earlier).end() - rest, position, limit, match);
      }
    }
    if (pastFirstPeriod) {
      match.offer(position - run.period(), Math.min(limit, rest));
    } else {
      // The shortened text had a match of K bytes, so there is an earlier run with this root.
      int phase = run.phaseAt(position);
      offer(runs.get(longestBefore[index][phase]).firstWithPhase(phase), position, limit, match);
    }
  }

  private void offer(long source, long position, long limit, Match match) {
    match.offer(source, text.commonPrefix(source, position, limit));
  }

  private void fillLongestBefore() {
    int[] lastWithRoot = new int[runs.rootCount()];
    Arrays.fill(lastWithRoot, NONE);
    for (int index = 0; index < runs.count(); index++) {
      Interrupts.check();
      Run run = runs.get(index);
      int last = lastWithRoot[run.root()];
      longestBefore[index] = new int[run.period()];
      Arrays.setAll(longestBefore[index], phase -> last == NONE ? NONE : longestUpTo(last, phase));
      lastWithRoot[run.root()] = index;
    }
  }

  /** Returns what {@link #longestBefore} would hold if the run {@code index} itself counted too. */
  private int longestUpTo(int index, int phase) {
    int before = longestBefore[index][phase];
    return before != NONE && lengthFrom(before, phase) >= lengthFrom(index, phase) ? before : index;
  }

  private long lengthFrom(int index, int phase) {
    return runs.get(index).end() - runs.get(index).firstWithPhase(phase);
  }
}
