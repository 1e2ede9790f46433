package org.relz.parsers.refine;

/** A list of intervals, as {@link IntervalSink} takes them. */
final class Intervals {
  final long[] starts;
  final long[] ends;
  final long[] distances;
  int size;

  Intervals(int capacity) {
    starts = new long[capacity];
    ends = new long[capacity];
    distances = new long[capacity];
  }

  void add(long start, long end, long distance) {
    set(size++, start, end, distance);
  }

  void set(int index, long start, long end, long distance) {
    starts[index] = start;
    ends[index] = end;
    distances[index] = distance;
  }
}
