package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import org.relz.baselines.pfp.LongRuns.Run;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Orders;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * Two {@link RangeTree}s over the long runs: one has the runs' starts as its anchors, and one their
 * ends. An anchor's number is the index of its run.
 *
 * <p>An anchor's <i>left context</i> is the text before it that a search may have to match. K is
 * the least length of a long run, {@code LongRuns.leastLength}. The left context of an end is the
 * run itself. That of a start reaches back to the last K bytes of the run before, and no further. A
 * match is always searched at the first long run of which it contains K bytes, so a match that
 * began further back would be searched at that earlier run instead.
 */
final class RunBoundaries {
  private final LongRuns runs;
  private final Chunks shortened;
  private final FullText text;
  private final Anchors starts;
  private final Anchors ends;

  RunBoundaries(LongRuns runs, Chunks shortened, FullText text, Workers workers)
      throws IOException {
    this.runs = runs;
    this.shortened = shortened;
    this.text = text;

    int[] byTextAfterEnd = sortByTextAfterEnd(workers);
    Comparator<Run> byContent =
        Comparator.comparingLong(RunBoundaries::rootAndEndPhase).thenComparingLong(Run::length);
    ends = new Anchors(byTextAfterEnd, Comparator.comparing(runs::get, byContent), workers);

    int[] endRanks = Orders.inverse(byTextAfterEnd, workers);
    Comparator<Integer> byRunAndNextByte = this::compareRunsAndNextByte;
    int[] byTextAfterStart =
        Orders.sorted(runs.count(), byRunAndNextByte.thenComparingInt(run -> endRanks[run]));
    starts = new Anchors(byTextAfterStart, this::compareContextsOfStarts, workers);
  }

  /**
   * Searches the earlier runs whose start follows the same {@code gap} bytes as this run's start.
   */
  void searchStarts(int index, long gap, RangeTree.Neighbours result) {
    starts.search(
        index,
        other -> contextLength(other) >= gap && commonContext(other, index, gap) == gap,
        result);
  }

  /**
   * Searches the earlier runs that end with the same {@code rest} bytes as this run, K at least.
   */
  void searchEnds(int index, long rest, RangeTree.Neighbours result) {
    long ending = rootAndEndPhase(runs.get(index));
    ends.search(
        index,
        other -> rootAndEndPhase(runs.get(other)) == ending && runs.get(other).length() >= rest,
        result);
  }

  private static long rootAndEndPhase(Run run) {
    return ((long) run.root() << Integer.SIZE) | run.phaseAt(run.end());
  }

  /**
   * Sorts the runs by the text from their last K bytes on. This is prefix-free parsing once more: a
   * run's last K bytes and the byte that breaks its period act as a trigger, so the texts sort as
   * the sequences of the names of the pieces from one such trigger to the next.
   */
  private int[] sortByTextAfterEnd(Workers workers) throws IOException {
    int[] pieces = Orders.sorted(runs.count(), this::comparePieces);
    int[] names = new int[pieces.length];
    for (int i = 1; i < pieces.length; i++) {
      boolean differs = comparePieces(pieces[i - 1], pieces[i]) != 0;
      names[pieces[i]] = names[pieces[i - 1]] + (differs ? 1 : 0);
    }
    return SuffixSorter.sort(Symbols.of(names, 0, names.length, names.length), workers);
  }

  private int comparePieces(int a, int b) {
    return text.compare(
        runs.get(a).end() - runs.leastLength,
        runs.get(a + 1).end() + 1,
        runs.get(b).end() - runs.leastLength,
        runs.get(b + 1).end() + 1);
  }

  private int compareRunsAndNextByte(int a, int b) {
    return text.compare(
        runs.get(a).start(), runs.get(a).end() + 1, runs.get(b).start(), runs.get(b).end() + 1);
  }

  /** Compares the left contexts of two starts as they read from right to left. */
  private int compareContextsOfStarts(int a, int b) {
    long shorter = Math.min(contextLength(a), contextLength(b));
    long equal = commonContext(a, b, shorter);
    return equal == shorter
        ? Long.compare(contextLength(a), contextLength(b))
        : shortened.at(runs.get(a).shortStart() - 1 - equal)
            - shortened.at(runs.get(b).shortStart() - 1 - equal);
  }

  private long contextLength(int index) {
    return runs.get(index).start()
        - (index == 0 ? 0 : runs.get(index - 1).end() - runs.leastLength);
  }

  private long commonContext(int a, int b, long limit) {
    return shortened.commonSuffix(runs.get(a).shortStart(), runs.get(b).shortStart(), limit);
  }

  /**
   * One kind of boundary: its anchors in the order of their left contexts, and their range tree.
   */
  private static final class Anchors {
    private final int[] byContext;
    private final int[] places;
    private final RangeTree tree;

    Anchors(int[] byTextAfter, Comparator<Integer> contextOrder, Workers workers)
        throws IOException {
      byContext = Orders.sorted(byTextAfter.length, contextOrder);
      places = Orders.inverse(byContext, workers);
      int[] placeByRank = Arrays.stream(byTextAfter).map(anchor -> places[anchor]).toArray();
      tree = new RangeTree(byTextAfter, placeByRank, places.length, workers);
    }

    /**
     * Searches the anchors that pass a test. They must be one range of places around this anchor.
     */
    void search(int anchor, IntPredicate sharesContext, RangeTree.Neighbours result) {
      int from = firstPlace(0, places[anchor], sharesContext);
      int to = firstPlace(places[anchor] + 1, places.length, sharesContext.negate());
      tree.search(anchor, from, to, result);
    }

    /**
     * Returns the first place in {@code [low, high)} whose anchor passes the test, or {@code high}.
     */
    private int firstPlace(int low, int high, IntPredicate test) {
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (test.test(byContext[middle])) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }
  }
}
