package org.relz.parsers.refine;

import java.io.IOException;
import org.relz.parsers.io.RandomAccessText;

/**
 * Steps 1 and 3: <i>widens</i> each copy, to the left and to the right, for as long as the text
 * matches at its distance. Then passes on the fewest of the widened intervals that still cover the
 * text. The starts and the ends of those intervals both increase.
 *
 * <p>The intervals that are kept so far form a stack. A new interval is dropped if it ends within
 * the text that the stack covers. Otherwise it is widened and pushed, after popping each interval
 * that the new one and the rest of the stack cover between them.
 */
final class Cover implements IntervalSink {
  /** As the shortest length to widen, this leaves every copy as it is. */
  static final long WIDEN_NONE = Long.MAX_VALUE;

  // Intervals are widened BATCH at a time, so that the cache misses for their sources overlap.
  private static final int BATCH = 256;
  // The stack holds at most DEPTH intervals, in a ring. When it is full, the bottom one is passed
  // on.
  private static final int DEPTH = 1 << 12;
  // A copy widens leftwards by at most this many times the bytes that it newly covers, which keeps
  // the time linear.
  private static final int LEFT_REACH = 256;

  private final RandomAccessText text;
  private final long shortestWidened;
  private final IntervalSink sink;
  private final Intervals batch = new Intervals(BATCH);
  private final int[] prefetched = new int[BATCH];
  private final Intervals stack = new Intervals(DEPTH);
  private long accepted;
  // The stack has the heights [bottom, top). The intervals below bottom have been passed on, and
  // cover the text up to passedEnd.
  private long bottom;
  private long top;
  private long passedEnd;

  /**
   * Copies shorter than {@code shortestWidened} stay as they are, which spares reading their
   * sources.
   */
  Cover(RandomAccessText text, long shortestWidened, IntervalSink sink) {
    this.shortestWidened = shortestWidened;
    this.text = text;
    this.sink = sink;
  }

  /** Takes intervals that leave no gap: each starts at or before the furthest end so far. */
  @Override
  public void accept(long start, long end, long distance) throws IOException {
    batch.add(start, end, distance);
    accepted++;
    if (batch.size == BATCH) {
      drainBatch();
    }
  }

  void finish() throws IOException {
    drainBatch();
    while (bottom < top) {
      passBottom();
    }
  }

  /** Returns how many intervals have come in. */
  long accepted() {
    return accepted;
  }

  /** Returns how many intervals have been passed on. */
  long passed() {
    return bottom;
  }

  private void drainBatch() throws IOException {
    // Bring both ends of each source into the cache. The mask makes the distance 0 for a copy that
    // will not be widened.
    for (int i = 0; i < batch.size; i++) {
      long distance =
          batch.distances[i] & ((shortestWidened - 1 - batch.ends[i] + batch.starts[i]) >> 63);
      prefetched[i] = text.at(batch.starts[i] - distance) + text.at(batch.ends[i] - 1 - distance);
    }
    for (int i = 0; i < batch.size; i++) {
      widen(batch.starts[i], batch.ends[i], batch.distances[i]);
    }
    batch.size = 0;
  }

  private void widen(long start, long end, long distance) throws IOException {
    long covered = endBelow(top);
    if (end <= covered) {
      return;
    }
    if (distance > 0 && end - start >= shortestWidened) {
      end += text.matchLength(end - distance, end, text.size() - end);
      long reach = Math.min(LEFT_REACH * (end - covered), start - Math.max(distance, passedEnd));
      start -= text.matchLengthBefore(start - distance, start, Math.max(0, reach));
    }
    while (top > bottom && start <= endBelow(top - 1)) {
      top--;
    }
    if (top - bottom == DEPTH) {
      passBottom();
    }
    stack.set(slot(top++), start, end, distance);
  }

  /** Returns the position up to which the intervals below {@code height} cover the text. */
  private long endBelow(long height) {
    return height == bottom ? passedEnd : stack.ends[slot(height - 1)];
  }

  private void passBottom() throws IOException {
    int slot = slot(bottom++);
    passedEnd = stack.ends[slot];
    sink.accept(stack.starts[slot], passedEnd, stack.distances[slot]);
  }

  private static int slot(long height) {
    return (int) height & (DEPTH - 1);
  }
}
