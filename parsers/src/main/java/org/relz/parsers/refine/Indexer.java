package org.relz.parsers.refine;

import java.util.stream.IntStream;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * Enters into the table the k-grams that no interval of the cover contains. The first occurrence of
 * a string lies inside no copy, so these are all the k-grams of the text. A position goes in at the
 * shortest length that is new, which spends one entry on a position, however many lengths there
 * are.
 */
final class Indexer {
  private static final int WINDOW = 1 << 11;

  private final RandomAccessText text;
  private final GramTable table;
  private final GramLengths grams;
  private final int ownParts;

  // A copy of the text from the origin on. Positions below count from there.
  private final byte[] window = new byte[WINDOW + GramTable.READ];
  private long origin;

  // By interval of the window: the positions that it owns, and how far it vouches for the text.
  private final int[] froms = new int[WINDOW];
  private final int[] tos = new int[WINDOW];
  private final int[] knowns = new int[WINDOW];
  private int intervals;

  private final int[] waiting = new int[WINDOW + 1];
  private final long[] keys = new long[WINDOW];
  private final long[] scratch = new long[WINDOW];

  /** Takes every {@code of}-th part, starting with part {@code index}. */
  Indexer(RandomAccessText text, GramTable table, int index, int of) {
    this.text = text;
    this.table = table;
    this.grams = table.grams();
    this.ownParts =
        IntStream.range(0, GramTable.PARTS)
            .filter(part -> part % of == index)
            .map(part -> 1 << part)
            .sum();
  }

  /** Indexes the first {@code count} intervals, each up to the start of the one after it. */
  void index(Intervals cover, int count) {
    for (int next = 0; next < count; ) {
      next = fillWindow(cover, next, count);
      int seen = 0;
      for (int level = 0; level < grams.levels(); level++) {
        seen = enter(level, keepOwn(seen, collect(level, seen)));
      }
    }
  }

  /**
   * Windows end at the same positions whichever parts are ours. Returns the first interval left.
   */
  private int fillWindow(Intervals cover, int next, int count) {
    for (intervals = 0; next < count; next++) {
      long known = cover.distances[next] == 0 ? cover.starts[next] : cover.ends[next];
      long from = Math.max(cover.starts[next], known - grams.longest() + 1);
      long to = Math.min(cover.starts[next + 1], table.lastPosition() + 1);
      if (from < to) {
        // A multiple of every stride.
        origin = intervals == 0 ? from & -Long.BYTES : origin;
        if (to - origin > WINDOW) {
          break;
        }
        froms[intervals] = (int) (from - origin);
        tos[intervals] = (int) (to - origin);
        knowns[intervals++] = (int) (known - origin);
      }
    }
    if (intervals > 0) {
      text.copy(origin, window, 0, tos[intervals - 1] - 1 + GramTable.READ);
    }
    return next;
  }

  /** Adds the positions whose first k-gram to leave their interval is that of this level. */
  private int collect(int level, int count) {
    int stride = grams.strides[level];
    int length = grams.lengths[level];
    int shorter = level == 0 ? 0 : grams.lengths[level - 1];
    for (int i = 0; i < intervals; i++) {
      int from = (Math.max(froms[i], knowns[i] - length + 1) + stride - 1) & -stride;
      int to = Math.min(tos[i], knowns[i] - shorter + 1);
      for (; from < to; from += stride) {
        waiting[count++] = from;
      }
    }
    return count;
  }

  private int keepOwn(int from, int to) {
    int count = from;
    for (int i = from; i < to; i++) {
      waiting[count] = waiting[i];
      count += (ownParts >>> table.partOf(Bytes.word(window, waiting[i]))) & 1;
    }
    return count;
  }

  /** Leaves waiting the positions whose k-grams were there already, and returns their number. */
  private int enter(int level, int count) {
    computeKeys(level, count);
    table.read(keys, count, scratch);
    return add(count, grams.strides[Math.min(level + 1, grams.levels() - 1)] - 1);
  }

  private void computeKeys(int level, int count) {
    GramTable.Hash hash = table.hash(level);
    for (int i = 0; i < count; i++) {
      keys[i] = hash.key(window, waiting[i]);
    }
  }

  /** Strides are powers of two that never shrink, so a position off one is off all later ones. */
  private int add(int count, int offNextStride) {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      int position = waiting[i];
      waiting[seen] = position;
      seen += table.add(keys[i], origin + position) & (((position & offNextStride) - 1) >>> 31);
    }
    return seen;
  }
}
