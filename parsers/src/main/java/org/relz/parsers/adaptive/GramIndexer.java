package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Step 3: enters the new text of a block into the {@link GramTable}, and lists the candidates for
 * short matches that it finds there.
 *
 * <p>Each position is first looked up at the first level of the {@link GramLadder}. If its k-gram
 * is known, the position climbs to longer k-grams until one is new. If its k-gram is new, the
 * position descends to shorter ones until one is known. A look-up enters each k-gram that is new.
 * The position's candidate is the address of the longest k-gram that was known.
 *
 * <p>Positions go through in batches of {@link #BATCH}. The whole batch is looked up at one level
 * before any position goes on to the next, so that the cache misses overlap. The loops use masks in
 * place of branches, since whether a k-gram is known cannot be predicted.
 */
final class GramIndexer {
  // With more, the slots that a batch has loaded would leave the first-level cache before their use.
  static final int BATCH = 1 << 9;

  // A query is one position of a batch, as a long: its address in the high bits, then its offset
  // in the block, and its number within the batch in the low NUMBER_BITS bits.
  private static final int NUMBER_BITS = 10;
  private static final int ADDRESS_SHIFT = Long.SIZE - Reference.ADDRESS_BITS;

  private final GramTable table;
  private final GramLadder ladder;
  private final long[] batch = new long[BATCH];
  private final long[] climbing = new long[BATCH + 1];
  private final long[] descending = new long[BATCH + 1];
  private final long[] found = new long[BATCH];

  // By number within the batch: the address of the longest k-gram that was known, or 0.
  private final long[] best = new long[BATCH];

  // Neighbouring positions of one match give candidates with the same difference, address minus
  // offset. Of those that follow each other within SAME_MATCH_WITHIN bytes, only the first is
  // listed. latest[difference & 0xff] is the latest candidate: its difference in the high 32 bits,
  // and its offset in the low 32.
  private static final int SAME_MATCH_WITHIN = 4;
  private final long[] latest = new long[256];
  private int size;
  private long indexed;

  GramIndexer(GramTable table, GramLadder ladder) {
    this.ladder = ladder;
    this.table = table;
  }

  /** Returns how many bytes of new text have been indexed. */
  long indexed() {
    return indexed;
  }

  static int offset(long query) {
    return ((int) query & ((1 << ADDRESS_SHIFT) - 1)) >>> NUMBER_BITS;
  }

  static long address(long query) {
    return query >>> ADDRESS_SHIFT;
  }

  static long query(int offset, long address, int number) {
    return address << ADDRESS_SHIFT | offset << NUMBER_BITS | number;
  }

  /** Enters the new text of a block into the table, and lists the matches that it may have. */
  void index(Block block, Candidates out) {
    out.size = 0;
    Arrays.fill(latest, Long.MIN_VALUE);
    NewRanges ranges = block.newRanges;
    for (int range = 0; range < ranges.size(); range++) {
      long shift = ranges.address(range) - ranges.from(range);
      for (int from = ranges.from(range); from < ranges.to(range); ) {
        int to = Math.min(ranges.to(range), from + BATCH - size);
        add(from, to, shift);
        from = to;
        if (size == BATCH) {
          processBatch(block.bytes, out);
        }
      }
    }
    if (size > 0) {
      processBatch(block.bytes, out);
    }
  }

  /**
   * Adds the offsets {@code [from, to)} to the batch. The address of each is its offset plus {@code
   * shift}.
   */
  private void add(int from, int to, long shift) {
    int number = size;
    for (int offset = from; offset < to; offset++, number++) {
      batch[number] = query(offset, offset + shift, number);
    }
    size = number;
  }

  private void processBatch(byte[] text, Candidates out) {
    ladder.suitAlphabet(text, batch, size);
    int first = ladder.first();
    lookUp(text, first, batch, size);
    int missedAtFirst = selectMissed(batch, size, descending);
    int count = selectFound(batch, size, climbing);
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
    indexed += size;
    size = 0;
  }

  private void lookUp(byte[] text, int level, long[] queries, int count) {
    table.lookUp(text, ladder.length(level), ladder.stride(level), queries, count, found);
  }

  /**
   * Puts the queries whose k-gram was known into {@code selected}, and returns their number. Their
   * addresses go to {@code best}.
   */
  private int selectFound(long[] queries, int count, long[] selected) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      int hit = (int) (-found[i] >>> 63);
      int number = (int) query & (BATCH - 1);
      best[number] = found[i] | (best[number] & (hit - 1));
      selected[total] = query;
      total += hit;
    }
    return total;
  }

  /**
   * Puts the queries whose k-gram was new into {@code selected}, and returns their number. The
   * addresses that the other queries found go to {@code best}.
   */
  private int selectMissed(long[] queries, int count, long[] selected) {
    int total = 0;
    for (int i = 0; i < count; i++) {
      long query = queries[i];
      best[(int) query & (BATCH - 1)] = found[i];
      selected[total] = query;
      total += (int) ((found[i] - 1) >>> 63);
    }
    return total;
  }

  /** Lists the candidate of each position, unless it has none or its match is listed already. */
  private void listCandidates(Candidates out) {
    out.ensureRoom(size);
    long[] pairs = out.pairs;
    int total = out.size;
    for (int i = 0; i < size; i++) {
      int offset = offset(batch[i]);
      int difference = (int) best[i] - offset;
      long key = (long) difference << 32 | offset;
      long gap = key - latest[difference & 0xff];
      latest[difference & 0xff] = key;
      // 1 unless 0 <= gap <= SAME_MATCH_WITHIN.
      int isNewMatch = (int) ((gap | (SAME_MATCH_WITHIN - gap)) >>> 63);
      pairs[total] = Candidates.pair(offset, best[i]);
      total += isNewMatch & (int) (-best[i] >>> 63);
    }
    out.size = total;
  }
}
