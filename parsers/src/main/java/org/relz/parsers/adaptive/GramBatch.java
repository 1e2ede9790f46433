package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Up to {@link #SIZE} positions of new text on their way through the {@link GramTable}. All of them
 * are looked up at one k before any goes on to the next, so that their cache misses overlap.
 *
 * <p>Each position starts at the ladder's first level. One that is found there climbs until its
 * k-gram is new, and one that is not found descends until it is. So every position is entered at
 * the shortest k at which it is new, and meets on its way the earlier positions most like it.
 */
final class GramBatch {
  static final int SIZE = 1 << 10;

  // A position keeps what it found at its last few levels. The very last is not enough: an earlier
  // position that was new at a lower level may match for longer, and is entered nowhere else.
  private static final int KEPT = 3;

  // A query is one long: an address, an offset in the block, and the position's number in the
  // batch.
  private static final int NUMBER_BITS = 10;

  private final GramTable table;
  private final GramLadder ladder = new GramLadder();
  private final long[] all = new long[SIZE];
  private final long[] climbing = new long[SIZE + 1];
  private final long[] descending = new long[SIZE + 1];
  private final int[] found = new int[SIZE];

  // What position i found at level l is at 4i + l mod KEPT, until a later level replaces it.
  private final int[] kept = new int[4 * SIZE];

  // A small hash table of the latest candidates: address minus offset, above the offset. One with
  // the
  // same difference at most SAME_MATCH_WITHIN bytes later is the same match, and is not listed
  // again.
  private static final int SAME_MATCH_WITHIN = 4;
  private final long[] latest = new long[256];
  private int size;

  GramBatch(GramTable table) {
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
    Arrays.fill(kept, 0, 4 * size, 0);
    int first = ladder.first();
    lookUp(text, first, all, size);
    int missedAtFirst = selectMissed(all, size, descending, first);
    int count = selectFound(all, size, climbing, first);
    int missedAtSecond = size;
    for (int level = first + 1; level < ladder.levels() && count > 0; level++) {
      lookUp(text, level, climbing, count);
      count = selectFound(climbing, count, climbing, level);
      missedAtSecond = level == first + 1 ? size - count : missedAtSecond;
    }
    count = missedAtFirst;
    for (int level = first - 1; level >= 0 && count > 0; level--) {
      lookUp(text, level, descending, count);
      count = selectMissed(descending, count, descending, level);
    }
    ladder.moveFirst(size, missedAtFirst, missedAtSecond);
    listCandidates(out);
    size = 0;
  }

  private void lookUp(byte[] text, int level, long[] queries, int count) {
    table.lookUp(text, ladder.length(level), ladder.stride(level), queries, count, found);
  }

  /** Keeps what the queries found, lists those that found something, and returns their number. */
  private int selectFound(long[] queries, int count, long[] selected, int level) {
    int column = level % KEPT;
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      int hit = -found[i] >>> 31;
      // A miss writes to the fourth column, which is never read.
      kept[4 * ((int) query & (SIZE - 1)) + (column | ((hit - 1) & 3))] = found[i];
      selected[total] = query;
      total += hit;
    }
    return total;
  }

  /** Keeps what the queries found, lists those that found nothing, and returns their number. */
  private int selectMissed(long[] queries, int count, long[] selected, int level) {
    int column = level % KEPT;
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      kept[4 * ((int) query & (SIZE - 1)) + column] = found[i];
      selected[total] = query;
      total += (found[i] - 1) >>> 31;
    }
    return total;
  }

  private void listCandidates(Candidates out) {
    out.ensureRoom(KEPT * size);
    long[] pairs = out.pairs;
    int total = out.size;
    for (int i = 0; i < size; i++) {
      int offset = offset(all[i]);
      total = list(pairs, total, offset, kept[4 * i]);
      total = list(pairs, total, offset, kept[4 * i + 1]);
      total = list(pairs, total, offset, kept[4 * i + 2]);
    }
    out.size = total;
  }

  /** Appends a candidate unless its address is 0 or its match is listed, and returns the total. */
  private int list(long[] pairs, int total, int offset, int address) {
    int difference = address - offset;
    long key = (long) difference << 32 | offset;
    long gap = key - latest[difference & 0xff];
    latest[difference & 0xff] = key;
    int isNew = (int) ((gap | (SAME_MATCH_WITHIN - gap)) >>> 63);
    pairs[total] = Candidates.pair(offset, address);
    return total + (isNew & (-address >>> 31));
  }
}
