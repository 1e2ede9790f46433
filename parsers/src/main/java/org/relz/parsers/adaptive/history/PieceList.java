package org.relz.parsers.adaptive.history;

import java.util.Arrays;

/**
 * The text of one block, as a list of <i>pieces</i>. Piece i spells the block from {@code from(i)}
 * up to {@code from(i + 1)}, and is of one of two kinds:
 *
 * <ul>
 *   <li>a <i>direct</i> piece lies in the {@link Reference}, at {@code address(i)};
 *   <li>a <i>link</i> equals the text {@code distance(i)} bytes before it, which consists of direct
 *       pieces alone.
 * </ul>
 *
 * Any byte is therefore at most two searches away, however long the chain of copies that led to it.
 *
 * <p>The {@link SpillFile} keeps its own list for each block. There all pieces are direct, and an
 * address is an offset in the file.
 */
final class PieceList {
  /** The address of a piece whose text only the disk has. No text lies at this address. */
  static final long ON_DISK = 0;

  // A piece is one long. Its low FROM_BITS bits are from(i). The bits above are its address if it
  // is direct, or minus its distance if it is a link.
  private static final int FROM_BITS = 20;

  // A search starts from a table of the pieces that hold every 2^STEP_BITS-th byte.
  private static final int STEP_BITS = 13;

  /** The position of the block in the text. */
  long start;

  // One array, so that a search misses the cache less. data[0, tableSize) is the search table, the
  // next size entries are the pieces, and one more entry is the length of the block.
  private long[] data;
  private final int tableSize;
  private int size;

  PieceList(long start, int blockSize) {
    this.start = start;
    this.tableSize = ((blockSize - 1) >>> STEP_BITS) + 1;
    this.data = new long[tableSize + 32];
  }

  /** Empties the list, for a block of the same size at another position. */
  void restart(long position) {
    start = position;
    size = 0;
    data[tableSize] = 0;
  }

  void addDirect(long address, int length) {
    int last = size - 1;
    add(
        address,
        length,
        size > 0 && address(last) > ON_DISK && address(last) + length() - from(last) == address);
  }

  void addOnDisk(int length) {
    add(ON_DISK, length, size > 0 && address(size - 1) == ON_DISK);
  }

  void addLink(long distance, int length) {
    add(-distance, length, size > 0 && distance(size - 1) == distance);
  }

  /** Appends a piece, or lengthens the last piece if the new one continues it. */
  private void add(long source, int length, boolean continuesLast) {
    int from = length();
    if (!continuesLast) {
      if (tableSize + size + 2 > data.length) {
        data = Arrays.copyOf(data, 2 * data.length);
      }
      data[tableSize + size++] = source << FROM_BITS | from;
    }
    data[tableSize + size] = (long) from + length;
    for (int step = ((from - 1) >> STEP_BITS) + 1; step << STEP_BITS < from + length; step++) {
      data[step] = size - 1L;
    }
  }

  /** Gives back the room for more pieces. */
  void trim() {
    data = Arrays.copyOf(data, tableSize + size + 1);
  }

  /** Returns the piece that holds an offset below {@link #length}. */
  int find(int offset) {
    int piece = (int) data[offset >>> STEP_BITS];
    while (from(piece + 1) <= offset) {
      piece++;
    }
    return piece;
  }

  int from(int piece) {
    return (int) data[tableSize + piece] & ((1 << FROM_BITS) - 1);
  }

  boolean isLink(int piece) {
    return data[tableSize + piece] < 0;
  }

  long address(int piece) {
    return data[tableSize + piece] >> FROM_BITS;
  }

  long distance(int piece) {
    return -(data[tableSize + piece] >> FROM_BITS);
  }

  /** Returns how many bytes a piece spells. */
  int length(int piece) {
    return from(piece + 1) - from(piece);
  }

  int size() {
    return size;
  }

  /** Returns how many bytes the pieces spell. */
  int length() {
    return from(size);
  }

  long end() {
    return start + length();
  }

  long memory() {
    return 64 + (long) Long.BYTES * data.length;
  }
}
