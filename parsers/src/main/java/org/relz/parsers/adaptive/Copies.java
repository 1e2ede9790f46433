package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * A list of stretches {@code [start, end)} of the text, each equal to the stretch {@code distance}
 * bytes before it. Neighbours may overlap, but their starts and their ends both increase.
 */
public final class Copies {
  private static final int FIELDS = 3;

  // Copy i has its start, its end and its distance at fields[3i], [3i + 1] and [3i + 2].
  private long[] fields = new long[FIELDS * 16];
  private int size;

  /**
   * Adds a copy that ends after all earlier ones, and drops the earlier copies that it contains.
   */
  void add(long start, long end, long distance) {
    while (size > 0 && start(size - 1) >= start) {
      size--;
    }
    int at = FIELDS * size++;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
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

  /** Returns the first index, from {@code index} on, whose copy starts after a position. */
  int firstAfter(long position, int index) {
    int first = index;
    while (first < size && start(first) <= position) {
      first++;
    }
    return first;
  }

  /** Returns the end of the copy before the one at an index, or 0 if there is none. */
  long endBefore(int index) {
    return index > 0 ? end(index - 1) : 0;
  }

  void clear() {
    size = 0;
  }
}
