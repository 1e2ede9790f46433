package org.relz.parsers.suffix;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.relz.parsers.run.Interrupts;

/**
 * Reads the text for a scan of induced sorting ahead of time, a chunk at once so that the cache
 * misses overlap, and on a second thread too if one is running {@link #assist}.
 *
 * <p>It leaves a hint for each slot that induces a suffix, and {@link #NONE} for a slot that was
 * not filled yet. A slot that induces a suffix does not change before the scan has passed it, so
 * every hint is right. The scan never waits for the second thread.
 *
 * <p>Gathering the symbols for a block of slots first, on other threads, and placing the suffixes
 * afterwards is the technique of the parallel scans of libsais.
 */
final class Lookahead {
  static final int CHUNK = 2048;
  static final int NONE = -1;

  private static final int RING = 8;
  private static final int SPINS = 1 << 10;

  private final Symbols text;
  private final int[] sa;
  // 0 for the scan to the right, and -1 for the one to the left.
  private final int leftward;
  private final int chunks;
  private final AtomicInteger claimed = new AtomicInteger();
  private final Reader own;
  private final Reader assistant;
  private volatile int current;

  Lookahead(Symbols text, int[] sa, boolean toTheLeft) {
    this.text = text;
    this.sa = sa;
    this.leftward = toTheLeft ? -1 : 0;
    this.chunks = (text.length() - 1) / CHUNK + 1;
    this.own = new Reader();
    this.assistant = new Reader();
  }

  int chunks() {
    return chunks;
  }

  /** Returns the first slot of a chunk. Chunks are counted in the direction of the scan. */
  int start(int chunk) {
    return CHUNK * (leftward == 0 ? chunk : chunks - 1 - chunk);
  }

  int size(int chunk) {
    return Math.min(CHUNK, text.length() - start(chunk));
  }

  /** Returns twice the first symbol of a suffix, plus 1 if the suffix before it is of type S. */
  int hint(int suffix) {
    int symbol = text.at(suffix);
    int before = text.at(Math.max(suffix - 1, 0));
    return (symbol << 1) | (((before - symbol + leftward) & -suffix) >>> 31);
  }

  /**
   * Moves on to a chunk and returns its hints. Until they are there, it reads further ahead itself.
   */
  int[] advance(int chunk) {
    current = chunk;
    while (!assistant.has(chunk)) {
      if (own.has(chunk)) {
        return own.hints[chunk % RING];
      }
      if (!own.readNextChunk()) {
        own.read(chunk);
      }
    }
    return assistant.hints[chunk % RING];
  }

  /** Reads ahead until no chunk is left, or until {@link #stop}. */
  void assist() {
    for (int idle = 0; claimed.get() < chunks; ) {
      idle = assistant.readNextChunk() ? 0 : idle + 1;
      if (idle > SPINS) {
        // An interrupted job may never start the scan that would stop this thread.
        Interrupts.check();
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
    private final int[] offsets = new int[Math.min(CHUNK, text.length())];
    private final int[] suffixes = new int[offsets.length];
    private final int[] scratch = new int[offsets.length];
    private final int[][] hints = new int[Math.min(RING, chunks)][offsets.length];
    private final AtomicIntegerArray finished = new AtomicIntegerArray(RING);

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
        read(chunk);
      }
      return true;
    }

    void read(int chunk) {
      int count = select(start(chunk), size(chunk));
      text.gather(suffixes, 0, count, scratch);
      Arrays.fill(hints[chunk % RING], NONE);
      publish(count, hints[chunk % RING]);
      finished.set(chunk % RING, chunk + 1);
    }

    /** Lists the slots that induce a suffix, and those suffixes, with no branch to mispredict. */
    private int select(int start, int size) {
      int flip = leftward << 31;
      int count = 0;
      for (int offset = 0; offset < size; offset++) {
        int entry = sa[start + offset] ^ flip;
        offsets[count] = offset;
        suffixes[count] = entry - 1;
        count += (int) (-(long) entry >>> 63);
      }
      return count;
    }

    private void publish(int count, int[] into) {
      for (int i = 0; i < count; i++) {
        into[offsets[i]] = hint(suffixes[i]);
      }
    }
  }
}
