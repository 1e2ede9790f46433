package org.relz.parsers.cover;

import java.util.Arrays;

/** A growing list of intervals, in the order of their starts. */
public final class Intervals {
  private static final int FIELDS = 3;

  // Interval i has its start, its end and its distance at fields[3i], [3i + 1] and [3i + 2].
  private long[] fields = new long[FIELDS * 16];
  private int size;

  /** Adds an interval that ends after all earlier ones, and drops those that it contains. */
  public void addLatest(long start, long end, long distance) {
    while (size > 0 && start(size - 1) >= start) {
      size--;
    }
    add(start, end, distance);
  }

  public void add(long start, long end, long distance) {
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, FIELDS * (size + size / 4));
    }
    fields[at] = start;
    fields[at + 1] = end;
    fields[at + 2] = distance;
  }

  public int size() {
    return size;
  }

  public long start(int index) {
    return fields[FIELDS * index];
  }

  public long end(int index) {
    return fields[FIELDS * index + 1];
  }

  public long distance(int index) {
    return fields[FIELDS * index + 2];
  }

  /** Returns the first index, from {@code index} on, whose interval starts after a position. */
  public int firstAfter(long position, int index) {
    int first = index;
    while (first < size && start(first) <= position) {
      first++;
    }
    return first;
  }

  /** Returns the end of the interval before the one at an index, or 0 if there is none. */
  public long endBefore(int index) {
    return index > 0 ? end(index - 1) : 0;
  }

  void removeLast() {
    size--;
  }

  void removeFirst(int count) {
    size -= count;
    System.arraycopy(fields, FIELDS * count, fields, 0, FIELDS * size);
  }

  public void clear() {
    size = 0;
  }
}
