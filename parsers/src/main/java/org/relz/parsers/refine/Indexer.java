package org.relz.parsers.refine;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Enters the positions near phrase boundaries in some parts of the table.
 *
 * <p>The first occurrence of a string lies inside no copy, so a position matters only at lengths
 * that reach past the interval that covers it. It is entered once, at the shortest such length at
 * which its k-gram is new. That spends one entry on a position, however many lengths there are.
 */
final class Indexer {
  private static final int BATCH = 1024;

  private final GramTable table;
  private final GramLengths grams;
  private final int ownParts;
  private final int[] levelAbove;
  private final int[] strideMasks;
  // The positions to enter at each level. Those past the last level are dropped.
  private final long[][] waiting;
  private final int[] counts;
  private final long[] keys = new long[BATCH];
  private final long[] scratch = new long[BATCH];

  /** Takes every {@code of}-th part, starting with part {@code index}. */
  Indexer(GramTable table, GramLengths grams, int index, int of) {
    this.table = table;
    this.grams = grams;
    this.ownParts =
        IntStream.range(0, GramTable.PARTS)
            .filter(part -> part % of == index)
            .map(part -> 1 << part)
            .sum();
    this.levelAbove = new int[grams.longest()];
    Arrays.setAll(
        levelAbove, known -> (int) Arrays.stream(grams.lengths).filter(k -> k <= known).count());
    this.waiting = new long[grams.levels() + 1][BATCH];
    this.strideMasks =
        Arrays.copyOf(
            Arrays.stream(grams.strides).map(stride -> stride - 1).toArray(), grams.levels() + 1);
    this.counts = new int[grams.levels() + 1];
  }

  /** Indexes the first {@code count} intervals, each up to the start of the one after it. */
  void index(Intervals cover, int count) {
    int room = BATCH;
    for (int i = 0; i < count; i++) {
      if (room < grams.longest()) {
        flush();
        room = BATCH;
      }
      long known = cover.distances[i] == 0 ? cover.starts[i] : cover.ends[i];
      long from = Math.max(cover.starts[i], known - grams.longest() + 1);
      long to = Math.min(cover.starts[i + 1], table.lastPosition() + 1);
      // Batches end at the same positions whichever parts are ours.
      room -= (int) Math.max(0, to - from);
      collect(from, to, known);
    }
    flush();
  }

  private void collect(long from, long to, long known) {
    for (long position = from; position < to; position++) {
      int level = levelAbove[(int) (known - position)];
      waiting[level][counts[level]] = position;
      counts[level] += (ownParts >>> table.part(position)) & onStride(position, level);
    }
  }

  /** Strides are powers of two that never shrink, so a position off one is off all later ones. */
  private int onStride(long position, int level) {
    return (((int) position & strideMasks[level]) - 1) >>> 31;
  }

  private void flush() {
    for (int level = 0; level < grams.levels(); level++) {
      enter(level, waiting[level], counts[level]);
      counts[level] = 0;
    }
    counts[grams.levels()] = 0;
  }

  private void enter(int level, long[] positions, int count) {
    table.keys(level, positions, 0, count, keys);
    table.read(keys, count, scratch);
    int next = level + 1;
    long[] onward = waiting[next];
    int size = counts[next];
    for (int i = 0; i < count; i++) {
      onward[size] = positions[i];
      size += table.add(keys[i], positions[i]) & onStride(positions[i], next);
    }
    counts[next] = size;
  }
}
