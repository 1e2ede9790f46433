package org.relz.parsers.refine;

import java.util.stream.IntStream;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * Enters into the {@link FirstOccurrences} the k-grams that lie inside no copy of the cover. The
 * first occurrence of a string lies inside no copy, so every distinct k-gram of the text is among
 * these.
 *
 * <p>Each position is entered once, at the lowest level at which its k-gram is new. It starts at
 * the first level whose k-gram sticks out of the position's interval, and moves up a level each
 * time the table knows its k-gram already. So a position takes one entry, however many levels there
 * are.
 *
 * <p>The work goes through a <i>window</i> of the text at a time, level by level, so that the cache
 * misses of its positions overlap. Several indexers may go through the same intervals side by side:
 * each enters only the positions that belong to its own parts of the table.
 */
final class Indexer {
  private static final int WINDOW = 1 << 11;

  private final RandomAccessText text;
  private final FirstOccurrences occurrences;
  private final GramLengths grams;
  // Bit p is set if this indexer fills part p of the table.
  private final int ownParts;

  // A copy of the text from the position origin on. All int positions in this class count from
  // origin.
  private final byte[] window = new byte[WINDOW + FirstOccurrences.BYTES_HASHED];
  private long origin;

  // For interval i of the window, copyEnds[i] is where its copied bytes end: at its end, or at its
  // start if it is a literal. The positions to index are [froms[i], tos[i]). They begin where the
  // longest k-gram first reaches past copyEnds[i], and stop where the next interval starts.
  private final int[] froms = new int[WINDOW];
  private final int[] tos = new int[WINDOW];
  private final int[] copyEnds = new int[WINDOW];
  private int intervals;

  // The positions that are to be tried at the current level.
  private final int[] waiting = new int[WINDOW + 1];
  private final long[] keys = new long[WINDOW];
  private final long[] addresses = new long[WINDOW];

  /**
   * Makes one of {@code indexers} indexers. {@code index} decides which parts of the table it
   * fills.
   */
  Indexer(RandomAccessText text, FirstOccurrences occurrences, int index, int indexers) {
    this.text = text;
    this.occurrences = occurrences;
    this.grams = occurrences.grams();
    this.ownParts =
        IntStream.range(0, FirstOccurrences.PARTS)
            .filter(part -> part % indexers == index)
            .map(part -> 1 << part)
            .sum();
  }

  /** Indexes the first {@code count} intervals, each up to the start of the interval after it. */
  void index(Intervals cover, int count) {
    for (int nextInterval = 0; nextInterval < count; ) {
      nextInterval = fillWindow(cover, nextInterval, count);
      // How many positions the level below has left waiting.
      int carried = 0;
      for (int level = 0; level < grams.levels(); level++) {
        carried = enter(level, keepOwn(carried, collect(level, carried)));
      }
    }
  }

  /**
   * Loads as many intervals as fit into the window, from {@code nextInterval} on, and returns the
   * index of the first that is left. The windows are the same for all indexers, so the order of the
   * entries in a part does not depend on how many indexers there are.
   */
  private int fillWindow(Intervals cover, int nextInterval, int count) {
    for (intervals = 0; nextInterval < count; nextInterval++) {
      long copyEnd =
          cover.distance(nextInterval) == 0 ? cover.start(nextInterval) : cover.end(nextInterval);
      long from = Math.max(cover.start(nextInterval), copyEnd - grams.longest() + 1);
      long to = Math.min(cover.start(nextInterval + 1), occurrences.lastPosition() + 1);
      if (from < to) {
        // The origin is a multiple of 8, and so of every stride.
        origin = intervals == 0 ? from & -Long.BYTES : origin;
        if (to - origin > WINDOW) {
          break;
        }
        froms[intervals] = (int) (from - origin);
        tos[intervals] = (int) (to - origin);
        copyEnds[intervals++] = (int) (copyEnd - origin);
      }
    }
    if (intervals > 0) {
      text.copy(origin, window, 0, tos[intervals - 1] - 1 + FirstOccurrences.BYTES_HASHED);
    }
    return nextInterval;
  }

  /**
   * Appends to the {@code count} waiting positions those that start at this level: their k-gram
   * sticks out of their interval, and that of the level below does not. Returns the new count.
   */
  private int collect(int level, int count) {
    int stride = grams.strides[level];
    int length = grams.lengths[level];
    int shorter = level == 0 ? 0 : grams.lengths[level - 1];
    for (int i = 0; i < intervals; i++) {
      int from = (Math.max(froms[i], copyEnds[i] - length + 1) + stride - 1) & -stride;
      int to = Math.min(tos[i], copyEnds[i] - shorter + 1);
      for (; from < to; from += stride) {
        waiting[count++] = from;
      }
    }
    return count;
  }

  /**
   * Drops the positions in {@code waiting[from, to)} that belong to other indexers, and returns the
   * new count.
   */
  private int keepOwn(int from, int to) {
    int count = from;
    for (int i = from; i < to; i++) {
      waiting[count] = waiting[i];
      count += (ownParts >>> occurrences.partOf(Bytes.word(window, waiting[i]))) & 1;
    }
    return count;
  }

  /**
   * Enters the waiting positions at one level. Those whose k-gram was known stay waiting for the
   * next level, and their number is returned.
   */
  private int enter(int level, int count) {
    computeKeys(level, count);
    occurrences.table.findOrEnter(keys, addresses, count);
    return keepKnown(count, grams.strides[Math.min(level + 1, grams.levels() - 1)] - 1);
  }

  private void computeKeys(int level, int count) {
    int k = grams.lengths[level];
    for (int i = 0; i < count; i++) {
      keys[i] = occurrences.key(window, waiting[i], k);
      addresses[i] = origin + waiting[i] + 1;
    }
  }

  /**
   * A position whose k-gram was known stays waiting only if it is a multiple of the next level's
   * stride. Strides are powers of two that never shrink, so no higher level would take the other
   * positions either.
   */
  private int keepKnown(int count, int nextStrideMask) {
    int carried = 0;
    for (int i = 0; i < count; i++) {
      int position = waiting[i];
      waiting[carried] = position;
      carried += (int) (-addresses[i] >>> 63) & (((position & nextStrideMask) - 1) >>> 31);
    }
    return carried;
  }
}
