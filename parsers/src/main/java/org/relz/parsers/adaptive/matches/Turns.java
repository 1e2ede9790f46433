package org.relz.parsers.adaptive.matches;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.relz.parsers.run.Rounds;

/**
 * Lets the segments of a block, on several threads, pass each of some <i>stations</i> in order and
 * one at a time. Segments must be started in order, so that the one that is waited for is running.
 */
final class Turns {
  // By station: the segment whose turn it is.
  private final AtomicIntegerArray next;
  private volatile boolean abandoned;

  Turns(int stations) {
    next = new AtomicIntegerArray(stations);
  }

  /** Waits for a segment's turn at a station. Returns false if that will never come. */
  boolean await(int station, int segment) {
    if (next.get(station) != segment) {
      Rounds.await(() -> next.get(station) == segment || abandoned);
    }
    return !abandoned;
  }

  /** Ends a turn. After the last segment of a block, it is the turn of the next block's first. */
  void pass(int station, int segment, int segments) {
    next.set(station, (segment + 1) % segments);
  }

  /** Runs work that takes turns. If it fails, the other segments stop waiting for it. */
  void run(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      abandoned = true;
      throw e;
    }
  }
}
