package org.relz.parsers.adaptive;

/**
 * Step 3, for one part of the {@link Queries}: enters its positions into a {@link GramTable}, and
 * finds there a candidate for a short match at each.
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
  // With more, the slots that a batch has loaded would leave the first-level cache before their
  // use.
  static final int BATCH = 1 << 9;

  // A query is one position of a batch, as a long: its address in the high bits, then its offset
  // in the block, and its number within the batch in the low NUMBER_BITS bits.
  private static final int NUMBER_BITS = 10;
  private static final int ADDRESS_SHIFT = Long.SIZE - Reference.ADDRESS_BITS;

  // The table has SLOTS_PER_POSITION slots for each position entered, as far as its share of the
  // budget allows. Up to CHEAP_SLOTS slots it has CHEAP_SLOTS_PER_POSITION instead, since a sparse
  // table loses fewer entries and a small one costs little.
  private static final int SLOTS_PER_POSITION = 1;
  private static final int CHEAP_SLOTS_PER_POSITION = 16;
  private static final int CHEAP_SLOTS = (1 << 25) / Queries.PARTS;

  private final GramTable table;
  private final GramLadder ladder;
  private final long[] batch = new long[BATCH];
  private final long[] climbing = new long[BATCH + 1];
  private final long[] descending = new long[BATCH + 1];
  private final long[] found = new long[BATCH];

  // By number within the batch: the address of the longest k-gram that was known, or 0.
  private final long[] best = new long[BATCH];

  // By number within the batch: the index of its cell.
  private final int[] places = new int[BATCH];

  private int size;
  private long indexed;

  GramIndexer(GramTable table, GramLadder ladder) {
    this.ladder = ladder;
    this.table = table;
  }

  static int offset(long query) {
    return ((int) query & ((1 << ADDRESS_SHIFT) - 1)) >>> NUMBER_BITS;
  }

  static long address(long query) {
    return query >>> ADDRESS_SHIFT;
  }

  static long query(int offset, long address) {
    return address << ADDRESS_SHIFT | offset << NUMBER_BITS;
  }

  /** Answers the queries of a part. All their addresses are below {@code addresses}. */
  void index(Block block, Queries queries, int part, long addresses) {
    for (int segment = 0; segment < Queries.SEGMENTS; segment++) {
      indexed += queries.sliceStart(segment, part + 1) - queries.sliceStart(segment, part);
    }
    long cheap = Math.min(CHEAP_SLOTS, CHEAP_SLOTS_PER_POSITION * indexed);
    table.growTo(Math.max(SLOTS_PER_POSITION * indexed, cheap), addresses);
    for (int segment = 0; segment < Queries.SEGMENTS; segment++) {
      int end = queries.sliceStart(segment, part + 1);
      for (int from = queries.sliceStart(segment, part); from < end; ) {
        int to = Math.min(end, from + BATCH - size);
        add(queries.cells, from, to);
        from = to;
        if (size == BATCH) {
          processBatch(block.bytes, queries.cells);
        }
      }
    }
    if (size > 0) {
      processBatch(block.bytes, queries.cells);
    }
  }

  private void add(long[] cells, int from, int to) {
    int number = size;
    for (int place = from; place < to; place++, number++) {
      batch[number] = cells[place] | number;
      places[number] = place;
    }
    size = number;
  }

  private void processBatch(byte[] text, long[] cells) {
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
    for (int i = 0; i < size; i++) {
      cells[places[i]] = best[i];
    }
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
}
