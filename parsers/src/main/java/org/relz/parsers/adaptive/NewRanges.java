package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * The new text of a block: ranges {@code [from, to)} of offsets in the block, in order, each with
 * the address at which the {@link Reference} holds its first byte.
 */
final class NewRanges {
  /** Takes the offsets {@code [from, to)}. The address of each is its offset plus {@code shift}. */
  interface Visitor {
    void visit(int from, int to, long shift);
  }

  private static final int FIELDS = 3;

  // Range i has its from, its to and its address at fields[3i], [3i + 1] and [3i + 2].
  private long[] fields = new long[FIELDS * 16];
  private int size;
  private int bytes;

  void add(int from, int to, long address) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    bytes += to - from;
    fields[at] = from;
    fields[at + 1] = to;
    fields[at + 2] = address;
  }

  int size() {
    return size;
  }

  /** Returns the length of all ranges together. */
  int bytes() {
    return bytes;
  }

  int from(int index) {
    return (int) fields[FIELDS * index];
  }

  int to(int index) {
    return (int) fields[FIELDS * index + 1];
  }

  long address(int index) {
    return fields[FIELDS * index + 2];
  }

  /** Visits, in order, what the ranges have of the offsets {@code [from, to)}. */
  void forEach(int from, int to, Visitor visitor) {
    for (int i = firstEndingAfter(from); i < size && from(i) < to; i++) {
      visitor.visit(Math.max(from, from(i)), Math.min(to, to(i)), address(i) - from(i));
    }
  }

  /** Returns the index of the first range that ends after an offset, or the number of ranges. */
  int firstEndingAfter(int offset) {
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

  void clear() {
    size = 0;
    bytes = 0;
  }
}
