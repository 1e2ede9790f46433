package org.relz.parsers.relz;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A list of increasing 64-bit text positions in four bytes each. It stores the low 32 bits of every
 * position, and the few indices at which the high 32 bits go up.
 */
final class PositionList implements Serializable {
  private final int[] lowBits;
  // wraps[h] is the index of the first position that is at least (h + 1) * 2^32.
  private int[] wraps = new int[0];
  private int size;

  PositionList(int capacity) {
    this.lowBits = new int[capacity];
  }

  void add(long position) {
    while (wraps.length < position >>> 32) {
      wraps = Arrays.copyOf(wraps, wraps.length + 1);
      wraps[wraps.length - 1] = size;
    }
    lowBits[size++] = (int) position;
  }

  long get(int index) {
    // The high bits are the number of wraps at or before the index, found by binary search.
    int high = 0;
    for (int end = wraps.length; high < end; ) {
      int middle = (high + end) >>> 1;
      if (wraps[middle] <= index) {
        high = middle + 1;
      } else {
        end = middle;
      }
    }
    return ((long) high << 32) | Integer.toUnsignedLong(lowBits[index]);
  }
}
