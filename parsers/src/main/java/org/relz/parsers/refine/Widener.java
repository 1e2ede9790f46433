package org.relz.parsers.refine;

import java.io.IOException;
import org.relz.parsers.cover.IntervalSink;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.cover.MinimalCover;
import org.relz.parsers.io.RandomAccessText;

/**
 * Steps 1 and 3: <i>widens</i> each copy, to the left and to the right, for as long as the text
 * matches at its distance, and passes on the {@link MinimalCover} of the result.
 */
final class Widener implements IntervalSink {
  /** As the shortest length to widen, this leaves every copy as it is. */
  static final long WIDEN_NONE = Long.MAX_VALUE;

  // Intervals are widened BATCH at a time, so that the cache misses for their sources overlap.
  private static final int BATCH = 256;
  // A copy widens leftwards by at most this many times the bytes that it newly covers, which keeps
  // the time linear.
  private static final int LEFT_REACH = 256;

  private final RandomAccessText text;
  private final long shortestWidened;
  private final IntervalSink sink;
  private final Intervals batch = new Intervals();
  private final int[] prefetched = new int[BATCH];
  private final MinimalCover cover = new MinimalCover();
  private long accepted;

  /**
   * Copies shorter than {@code shortestWidened} stay as they are, which spares reading their
   * sources.
   */
  Widener(RandomAccessText text, long shortestWidened, IntervalSink sink) {
    this.shortestWidened = shortestWidened;
    this.text = text;
    this.sink = sink;
  }

  /** Takes intervals that leave no gap: each starts at or before the furthest end so far. */
  @Override
  public void accept(long start, long end, long distance) throws IOException {
    batch.add(start, end, distance);
    accepted++;
    if (batch.size() == BATCH) {
      drainBatch();
    }
  }

  void finish() throws IOException {
    drainBatch();
    cover.passOn(sink, 0);
  }

  /** Returns how many intervals have come in. */
  long accepted() {
    return accepted;
  }

  /** Returns how many intervals have been passed on. */
  long passed() {
    return cover.passed();
  }

  private void drainBatch() throws IOException {
    // Bring both ends of each source into the cache. The mask makes the distance 0 for a copy that
    // will not be widened.
    for (int i = 0; i < batch.size(); i++) {
      long distance =
          batch.distance(i) & ((shortestWidened - 1 - batch.end(i) + batch.start(i)) >> 63);
      prefetched[i] = text.at(batch.start(i) - distance) + text.at(batch.end(i) - 1 - distance);
    }
    for (int i = 0; i < batch.size(); i++) {
      widen(batch.start(i), batch.end(i), batch.distance(i));
    }
    batch.clear();
  }

  private void widen(long start, long end, long distance) throws IOException {
    long covered = cover.end();
    if (end <= covered) {
      return;
    }
    if (distance > 0 && end - start >= shortestWidened) {
      end += text.matchLength(end - distance, end, text.size() - end);
      long reach =
          Math.min(LEFT_REACH * (end - covered), start - Math.max(distance, cover.passedEnd()));
      start -= text.matchLengthBefore(start - distance, start, Math.max(0, reach));
    }
    cover.add(start, end, distance);
    cover.passOn(sink, MinimalCover.WAITING);
  }
}
