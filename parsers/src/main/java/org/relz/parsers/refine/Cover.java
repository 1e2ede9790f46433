package org.relz.parsers.refine;

import java.io.IOException;
import org.relz.parsers.io.RandomAccessText;

/**
 * Widens each copy for as long as the text matches at its distance, and passes on the fewest of the
 * widened intervals that still cover the text. Their starts and their ends both increase.
 */
final class Cover implements IntervalSink {
  /** As the shortest length to widen, this leaves every copy as it is. */
  static final long WIDEN_NONE = Long.MAX_VALUE;

  private static final int BATCH = 256;
  // The stack is a ring. What falls off its bottom is final.
  private static final int DEPTH = 1 << 12;
  // A copy widens leftwards by at most this many times its length, which keeps the time linear.
  private static final int LEFT_REACH = 256;

  private final RandomAccessText text;
  private final long shortest;
  private final IntervalSink sink;
  private final Intervals batch = new Intervals(BATCH);
  private final int[] scratch = new int[BATCH];
  private final Intervals stack = new Intervals(DEPTH);
  private long accepted;
  private long bottom;
  private long top;
  private long passedEnd;

  /** Copies below the shortest length stay as they are, which spares reading their sources. */
  Cover(RandomAccessText text, long shortest, IntervalSink sink) {
    this.shortest = shortest;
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

  long accepted() {
    return accepted;
  }

  long passed() {
    return bottom;
  }

  private void drainBatch() throws IOException {
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < batch.size; i++) {
      long distance = batch.distances[i] & ((shortest - 1 - batch.ends[i] + batch.starts[i]) >> 63);
      scratch[i] = text.at(batch.starts[i] - distance) + text.at(batch.ends[i] - 1 - distance);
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
    if (distance > 0 && end - start >= shortest) {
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

  /** Returns how far the text is covered without the intervals from this height up. */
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
