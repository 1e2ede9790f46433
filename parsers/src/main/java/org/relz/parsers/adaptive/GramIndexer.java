package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Up to {@link #SIZE} positions of new text on their way through the {@link GramTable}. All of them
 * are looked up at one k before any goes on to the next, so that their cache misses overlap.
 *
 * <p>Each position starts at the ladder's first level. One that is found there climbs until its
 * k-gram is new, and one that is not found descends until it is. So every position is entered at
 * the shortest k at which it is new, and the longest k-gram that it finds names its candidate.
 */
final class GramIndexer {
  static final int SIZE = 1 << 10;

  // A query is one long: an address, an offset in the block, and the position's number in the
  // batch.
  private static final int NUMBER_BITS = 10;

  private final GramTable table;
  private final GramLadder ladder;
  private final long[] all = new long[SIZE];
  private final long[] climbing = new long[SIZE + 1];
  private final long[] descending = new long[SIZE + 1];
  private final int[] found = new int[SIZE];

  // What each position found at the highest level at which it found anything, or 0.
  private final int[] best = new int[SIZE];

  // A small hash table of the latest candidates: address minus offset, above the offset. One with
  // the same difference at most SAME_MATCH_WITHIN bytes later is the same match, and is not listed
  // again.
  private static final int SAME_MATCH_WITHIN = 4;
  private final long[] latest = new long[256];
  private int size;

  GramIndexer(GramTable table, GramLadder ladder) {
    this.ladder = ladder;
    this.table = table;
  }

  static int offset(long query) {
    return (int) query >>> NUMBER_BITS;
  }

  static int address(long query) {
    return (int) (query >>> 32);
  }

  static long query(int offset, int address, int number) {
    return (long) address << 32 | offset << NUMBER_BITS | number;
  }

  /** Enters the new text of a block into the table, and lists the matches that it may have. */
  void index(Block block, Candidates out) {
    out.size = 0;
    Arrays.fill(latest, Long.MIN_VALUE);
    NewRanges ranges = block.newRanges;
    for (int range = 0; range < ranges.size(); range++) {
      int shift = ranges.address(range) - ranges.from(range);
      for (int from = ranges.from(range); from < ranges.to(range); ) {
        int to = Math.min(ranges.to(range), from + SIZE - size);
        add(from, to, shift);
        from = to;
        if (size == SIZE) {
          run(block.bytes, out);
        }
      }
    }
    if (size > 0) {
      run(block.bytes, out);
    }
  }

  private void add(int from, int to, int shift) {
    int number = size;
    for (int offset = from; offset < to; offset++, number++) {
      all[number] = query(offset, offset + shift, number);
    }
    size = number;
  }

  private void run(byte[] text, Candidates out) {
    ladder.suitAlphabet(text, all, size);
    int first = ladder.first();
    lookUp(text, first, all, size);
    int missedAtFirst = selectMissed(all, size, descending);
    int count = selectFound(all, size, climbing);
    int missedAtSecond = size;
    for (int level = first + 1; level < ladder.levels() && count > 0; level++) {
      lookUp(text, level, climbing, count);
      count = selectFound(climbing, count, climbing);
      missedAtSecond = level == first + 1 ? size - count : missedAtSecond;
    }
    count = missedAtFirst;
    for (int level = first - 1; level >= 0 && count > 0; level--) {
      lookUp(text, level, descending, count);
      count = selectMissed(descending, count, descending);
    }
    ladder.moveFirst(size, missedAtFirst, missedAtSecond);
    listCandidates(out);
    size = 0;
  }

  private void lookUp(byte[] text, int level, long[] queries, int count) {
    table.lookUp(text, ladder.length(level), ladder.stride(level), queries, count, found);
  }

  /** Keeps what the queries found, lists those that found something, and returns their number. */
  private int selectFound(long[] queries, int count, long[] selected) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      int hit = -found[i] >>> 31;
      int number = (int) query & (SIZE - 1);
      best[number] = found[i] | (best[number] & (hit - 1));
      selected[total] = query;
      total += hit;
    }
    return total;
  }

  /** Keeps what the queries found, lists those that found nothing, and returns their number. */
  private int selectMissed(long[] queries, int count, long[] selected) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      best[(int) query & (SIZE - 1)] = found[i];
      selected[total] = query;
      total += (found[i] - 1) >>> 31;
    }
    return total;
  }

  /** Lists the best find of each position, unless it has none or its match is listed already. */
  private void listCandidates(Candidates out) {
    out.ensureRoom(size);
    long[] pairs = out.pairs;
    int total = out.size;
    for (int i = 0; i < size; i++) {
      int offset = offset(all[i]);
      int difference = best[i] - offset;
      long key = (long) difference << 32 | offset;
      long gap = key - latest[difference & 0xff];
      latest[difference & 0xff] = key;
      int isNewMatch = (int) ((gap | (SAME_MATCH_WITHIN - gap)) >>> 63);
      pairs[total] = Candidates.pair(offset, best[i]);
      total += isNewMatch & (-best[i] >>> 31);
    }
    out.size = total;
  }
}
