package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * The new text of a block: ranges {@code [from, to)} of offsets in the block, in order, each with
 * the address at which the {@link Reference} holds its first byte.
 */
final class NewRanges {
  private static final int FIELDS = 3;

  // Range i has its from, its to and its address at fields[3i], [3i + 1] and [3i + 2].
  private long[] fields = new long[FIELDS * 16];
  private int size;

  void add(int from, int to, long address) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = from;
    fields[at + 1] = to;
    fields[at + 2] = address;
  }

  int size() {
    return size;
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

  void clear() {
    size = 0;
  }
}
