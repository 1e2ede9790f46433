package org.relz.parsers.adaptive;

import java.util.SplittableRandom;

/**
 * The positions of a block's new text, on their way to the tables of k-grams and back.
 *
 * <p>The first two bytes at a position choose one of {@link #PARTS} <i>parts</i>, each of which has
 * a table of its own. Equal k-grams thus meet in one table, and the parts can be indexed side by
 * side. The block is also cut into {@link #SEGMENTS} <i>segments</i>, which can be sorted, and
 * later measured, side by side. The positions of one part and one segment are a <i>slice</i> of
 * {@link #cells}, so threads seldom write to the same cache line.
 */
final class Queries {
  static final int PARTS = 16;
  static final int SEGMENTS = 16;

  // The part is FIRST[a] ^ SECOND[b] for the bytes a and b. The values are random, except that the
  // sixteen pairs of bases get a part each.
  private static final byte[] FIRST = partTable(1);
  private static final byte[] SECOND = partTable(4);

  /**
   * Sorting fills each cell with a {@link GramIndexer#query}. Indexing replaces that by its answer:
   * the address of the position's candidate, or 0.
   */
  long[] cells = new long[0];

  /** By offset in the block: the part of that position, if it is new text. */
  byte[] parts = new byte[0];

  // The slice of segment s and part p is cells[starts[s][p], starts[s][p + 1]).
  private final int[][] starts = new int[SEGMENTS][PARTS + 1];
  private int segmentLength;

  private static byte[] partTable(int step) {
    byte[] table = new byte[256];
    SplittableRandom random = new SplittableRandom(step);
    for (int symbol = 0; symbol < table.length; symbol++) {
      int base = "ACGTacgtACGUacgu".indexOf(symbol);
      table[symbol] = (byte) (base >= 0 ? base % 4 * step : random.nextInt(PARTS));
    }
    return table;
  }

  /** Makes room for a block, before any of its segments is sorted. */
  void prepare(Block block) {
    if (cells.length < block.length) {
      cells = new long[block.length];
      parts = new byte[block.length];
    }
    segmentLength = (block.length + SEGMENTS - 1) / SEGMENTS;
  }

  /** Returns the offset at which a segment starts, which may lie past the end of the block. */
  int segmentStart(int segment) {
    return segment * segmentLength;
  }

  int sliceStart(int segment, int part) {
    return starts[segment][part];
  }

  /** Sorts the new positions of a segment by their parts, with a counting sort. */
  void sort(Block block, int segment) {
    int[] next = new int[PARTS + 1];
    int from = segmentStart(segment);
    int to = segmentStart(segment + 1);
    next[0] = from;
    block.newRanges.forEach(from, to, (start, end, shift) -> count(block.bytes, start, end, next));
    for (int part = 0; part < PARTS; part++) {
      next[part + 1] += next[part];
    }
    System.arraycopy(next, 0, starts[segment], 0, next.length);
    block.newRanges.forEach(from, to, (start, end, shift) -> place(start, end, shift, next));
  }

  private void count(byte[] text, int from, int to, int[] counts) {
    for (int offset = from; offset < to; offset++) {
      int part = FIRST[text[offset] & 0xff] ^ SECOND[text[offset + 1] & 0xff];
      parts[offset] = (byte) part;
      counts[part + 1]++;
    }
  }

  private void place(int from, int to, long shift, int[] next) {
    for (int offset = from; offset < to; offset++) {
      cells[next[parts[offset]]++] = GramIndexer.query(offset, offset + shift);
    }
  }
}
