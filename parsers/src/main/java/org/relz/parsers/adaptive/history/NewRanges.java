package org.relz.parsers.adaptive.history;

import java.util.Arrays;

/**
 * The new text of a block: ranges {@code [from, to)} of offsets in the block, in order, each with
 * the address at which the {@link Reference} holds its first byte.
 */
public final class NewRanges {
  private static final int FIELDS = 4;

  // Range i has its from, its to, its address and the length of all ranges before it in the
  // four fields from fields[4i] on.
  private long[] fields = new long[FIELDS * 16];
  private int size;
  private int bytes;

  void add(int from, int to, long address) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + 3] = bytes;
    bytes += to - from;
    fields[at] = from;
    fields[at + 1] = to;
    fields[at + 2] = address;
  }

  public int size() {
    return size;
  }

  /** Returns the length of all ranges together. */
  public int bytes() {
    return bytes;
  }

  public int from(int index) {
    return (int) fields[FIELDS * index];
  }

  public int to(int index) {
    return (int) fields[FIELDS * index + 1];
  }

  public long address(int index) {
    return fields[FIELDS * index + 2];
  }

  /** Returns the index of the first range that ends after an offset, or the number of ranges. */
  public int firstEndingAfter(int offset) {
    int low = 0;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      if (to(middle) > offset) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns the offset of the byte of new text that has {@code rank} such bytes before it. */
  public int offsetOfByte(int rank) {
    int low = 0;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (fields[FIELDS * middle + 3] <= rank) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return from(low) + rank - (int) fields[FIELDS * low + 3];
  }

  void clear() {
    size = 0;
    bytes = 0;
  }
}
