package org.relz.parsers.relz;

import java.util.Arrays;

/** A growing list of increasing text positions, in four bytes each. */
final class Starts {
  private final int[] low;
  // Entry h is the index of the first position of (h + 1) * 2^32 or more.
  private int[] wraps = new int[0];
  private int size;

  Starts(int capacity) {
    this.low = new int[capacity];
  }

  void add(long position) {
    while (wraps.length < position >>> 32) {
      wraps = Arrays.copyOf(wraps, wraps.length + 1);
      wraps[wraps.length - 1] = size;
    }
    low[size++] = (int) position;
  }

  long get(int index) {
    int high = 0;
    for (int end = wraps.length; high < end; ) {
      int middle = (high + end) >>> 1;
      if (wraps[middle] <= index) {
        high = middle + 1;
      } else {
        end = middle;
      }
    }
    return ((long) high << 32) | Integer.toUnsignedLong(low[index]);
  }
}
