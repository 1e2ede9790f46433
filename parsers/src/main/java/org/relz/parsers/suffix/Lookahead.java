package org.relz.parsers.suffix;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads the text for a scan ahead of time, a chunk at once so that the cache misses overlap, and on
 * a second thread too if one is running {@link #assist}.
 *
 * <p>What it leaves are hints. It may read a slot before the scan has filled it, so each hint names
 * its suffix, and one that names another is ignored. The scan never waits for the second thread.
 */
final class Lookahead {
  static final int CHUNK = 2048;

  private static final int RING = 16;
  private static final int SPINS = 1 << 10;

  private final Scan scan;
  private final int chunks;
  private final AtomicInteger claimed = new AtomicInteger();
  private final Reader own;
  private final Reader assistant;
  private volatile int current;

  Lookahead(Scan scan) {
    this.scan = scan;
    this.chunks = (scan.text.length() - 1) / CHUNK + 1;
    this.own = new Reader();
    this.assistant = new Reader();
  }

  int chunks() {
    return chunks;
  }

  /**
   * Moves on to a chunk and returns its hints: the {@link Scan#placement} for each step, counted
   * from the chunk's first. For as long as they are not there, it reads further ahead itself.
   */
  long[] advance(int chunk) {
    current = chunk;
    while (!assistant.has(chunk)) {
      if (own.has(chunk) || !own.readNextChunk()) {
        return own.hints[chunk % RING];
      }
    }
    return assistant.hints[chunk % RING];
  }

  /** Reads ahead until no chunk is left, or until {@link #stop}. */
  void assist() {
    for (int idle = 0; claimed.get() < chunks; ) {
      idle = assistant.readNextChunk() ? 0 : idle + 1;
      if (idle > SPINS) {
        LockSupport.parkNanos(1);
      } else {
        Thread.onSpinWait();
      }
    }
  }

  void stop() {
    claimed.set(chunks);
  }

  /** One thread's ring of hints. A place in it is reused only once the scan has moved past. */
  private final class Reader {
    private final int[] steps = new int[Math.min(CHUNK, scan.text.length())];
    private final int[] suffixes = new int[steps.length];
    private final int[] symbols = new int[steps.length];
    private final long[][] hints = new long[Math.min(RING, chunks)][steps.length];
    private final AtomicIntegerArray finished = new AtomicIntegerArray(RING);

    Reader() {
      for (long[] chunk : hints) {
        Arrays.fill(chunk, -1);
      }
    }

    boolean has(int chunk) {
      return finished.get(chunk % RING) == chunk + 1;
    }

    /** Returns false if there is no chunk to read yet. */
    boolean readNextChunk() {
      int chunk = claimed.get();
      if (chunk >= Math.min(chunks, current + RING)) {
        return false;
      }
      if (claimed.compareAndSet(chunk, chunk + 1)) {
        int from = chunk * CHUNK;
        int count =
            scan.select(from, from + Math.min(CHUNK, scan.text.length() - from), steps, suffixes);
        scan.text.gather(suffixes, 0, count, symbols);
        publish(count, hints[chunk % RING]);
        finished.set(chunk % RING, chunk + 1);
      }
      return true;
    }

    private void publish(int count, long[] into) {
      for (int i = 0; i < count; i++) {
        into[steps[i] & (CHUNK - 1)] = scan.placement(suffixes[i], symbols[i]);
      }
    }
  }
}
