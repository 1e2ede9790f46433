package org.relz.parsers.cover;

import java.io.IOException;

/**
 * Takes intervals that cover the text from left to right, and drops each one that its two
 * neighbours cover between them. The starts and the ends of those that remain both increase.
 */
public final class MinimalCover {
  /** This many of the latest intervals should be held back, since a later one may replace them. */
  public static final int WAITING = 1 << 12;

  // A stack, of which the intervals below bottom have been passed on. The last of those is kept for
  // its end.
  private final Intervals stack = new Intervals();
  private int bottom;
  private long passed;

  /** Adds an interval that starts within the text covered so far, or at its end, and ends later. */
  public void add(long start, long end, long distance) {
    while (stack.size() > bottom && start <= stack.endBefore(stack.size() - 1)) {
      stack.removeLast();
    }
    stack.add(start, end, distance);
  }

  /** Adds the intervals of a list and empties it. Passes on all but the latest {@link #WAITING}. */
  public void takeAll(Intervals intervals, IntervalSink sink) throws IOException {
    for (int from = 0; from < intervals.size(); from += WAITING) {
      addAll(intervals, from, Math.min(intervals.size(), from + WAITING));
      passOn(sink, WAITING);
    }
    intervals.clear();
  }

  private void addAll(Intervals intervals, int from, int to) {
    for (int i = from; i < to; i++) {
      add(intervals.start(i), intervals.end(i), intervals.distance(i));
    }
  }

  /** Passes on all but the latest {@code waiting} intervals. */
  public void passOn(IntervalSink sink, int waiting) throws IOException {
    for (; stack.size() - bottom > waiting; bottom++, passed++) {
      sink.accept(stack.start(bottom), stack.end(bottom), stack.distance(bottom));
    }
    if (bottom > WAITING) {
      stack.removeFirst(bottom - 1);
      bottom = 1;
    }
  }

  /** Returns the position up to which the text is covered. */
  public long end() {
    return stack.endBefore(stack.size());
  }

  /** Returns the position up to which the intervals that were passed on cover the text. */
  public long passedEnd() {
    return stack.endBefore(bottom);
  }

  /** Returns how many intervals have been passed on. */
  public long passed() {
    return passed;
  }
}
