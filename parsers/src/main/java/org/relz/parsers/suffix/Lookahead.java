package org.relz.parsers.suffix;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.relz.parsers.run.Interrupts;

/**
 * Reads the text for a scan of induced sorting ahead of time, a chunk of the suffix array at once
 * so that the cache misses overlap, and on a second thread too if one is running {@link #assist}.
 *
 * <p>For each chunk it prepares {@link Inductions}: the slots that induce a suffix, with all that
 * the scan needs from the text. A slot that induces a suffix does not change before the scan has
 * passed it, so what is listed is right. Only a slot that was filled after the chunk was read is
 * missing. The scan never waits for the second thread.
 *
 * <p>Gathering the symbols for a block of slots first, on other threads, and placing the suffixes
 * afterwards is the technique of the parallel scans of libsais.
 */
final class Lookahead {
  static final int CHUNK = 2048;

  private static final int RING = 8;
  private static final int SPINS = 1 << 10;

  /** The slots of a chunk that induced a suffix when the chunk was read, from left to right. */
  static final class Inductions {
    final int[] slots;

    /** For each of the slots, the {@link #hint} of the suffix that it induces. */
    final int[] hints;

    int count;

    Inductions(int capacity) {
      slots = new int[capacity];
      hints = new int[capacity];
    }
  }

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

  /** Moves on to a chunk. Until its inductions are ready, the caller reads further ahead itself. */
  Inductions advance(int chunk) {
    current = chunk;
    while (!assistant.has(chunk)) {
      if (own.has(chunk)) {
        return own.ring[chunk % RING];
      }
      if (!own.readNextChunk()) {
        own.read(chunk);
      }
    }
    return assistant.ring[chunk % RING];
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

  /** One thread's ring of chunks. A place in it is reused only once the scan has moved past. */
  private final class Reader {
    private final int[] suffixes = new int[Math.min(CHUNK, text.length())];
    private final int[] scratch = new int[suffixes.length];
    private final Inductions[] ring = new Inductions[Math.min(RING, chunks)];
    private final AtomicIntegerArray finished = new AtomicIntegerArray(RING);

    Reader() {
      Arrays.setAll(ring, place -> new Inductions(suffixes.length));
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
        read(chunk);
      }
      return true;
    }

    void read(int chunk) {
      Inductions into = ring[chunk % RING];
      int count = select(start(chunk), start(chunk) + size(chunk), into.slots);
      text.gather(suffixes, 0, count, scratch);
      writeHints(count, into.hints);
      into.count = count;
      finished.set(chunk % RING, chunk + 1);
    }

    /** Lists the slots that induce a suffix, and those suffixes, with no branch to mispredict. */
    private int select(int from, int to, int[] slots) {
      int flip = leftward << 31;
      int count = 0;
      for (int slot = from; slot < to; slot++) {
        int entry = sa[slot] ^ flip;
        slots[count] = slot;
        suffixes[count] = entry - 1;
        count += (int) (-(long) entry >>> 63);
      }
      return count;
    }

    private void writeHints(int count, int[] hints) {
      for (int i = 0; i < count; i++) {
        hints[i] = hint(suffixes[i]);
      }
    }
  }
}
