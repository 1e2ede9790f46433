package org.relz.parsers.suffix;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.relz.parsers.run.Interrupts;

/**
 * Does the random reads of the text for one scan of {@link Inducer}, ahead of that scan. It reads
 * for a whole chunk of the suffix array at once, so that the cache misses overlap.
 *
 * <p>For each chunk it prepares {@link Inductions}: the slots that induce a suffix, with all that
 * the scan needs from the text. Such a slot does not change until the scan has passed it, so what
 * is listed is right. But a slot that was filled after the chunk was read is missing from the list,
 * and {@code Inducer} checks for that.
 *
 * <p>Chunks are read by the scanning thread, and also by a second thread if one runs {@link
 * #assist}. The scan never waits for the second thread: if a chunk is not ready, the scan reads it
 * itself.
 *
 * <p>Gathering the symbols for a block of slots first, on other threads, and placing the suffixes
 * afterwards is the technique of the parallel scans of libsais.
 */
final class Lookahead {
  static final int CHUNK = 2048;

  // Reading stays within this many chunks of the scan.
  private static final int RING = 8;
  // After this many idle turns, the second thread sleeps between turns instead of spinning.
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
  // How many chunks some thread has begun to read.
  private final AtomicInteger claimed = new AtomicInteger();
  // The readers of the scanning thread and of the second thread.
  private final Reader own;
  private final Reader assistant;
  // The chunk that the scan is in.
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

  /**
   * Returns what placing a suffix needs from the text: twice its first symbol, plus 1 if the suffix
   * before it is of type S. The scan to the right places only L suffixes and the scan to the left
   * only S suffixes, so {@code leftward} settles the type when the two symbols are equal.
   */
  int hint(int suffix) {
    int symbol = text.at(suffix);
    int before = text.at(Math.max(suffix - 1, 0));
    return (symbol << 1) | (((before - symbol + leftward) & -suffix) >>> 31);
  }

  /**
   * Moves the scan to a chunk, and returns the chunk's list. The caller never just waits for the
   * second thread, because the system may have taken that thread off its core for milliseconds.
   * While the list is not ready, the caller reads later chunks, which has to be done anyway. When
   * there is no later chunk to read, it reads this chunk itself.
   */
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

  /** The work of the second thread: reads chunks until none is left, or until {@link #stop}. */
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

  /**
   * One thread's lists. Chunk c uses {@code ring[c % RING]}, which is reused only once the scan has
   * moved past c.
   */
  private final class Reader {
    private final int[] suffixes = new int[Math.min(CHUNK, text.length())];
    private final int[] scratch = new int[suffixes.length];
    private final Inductions[] ring = new Inductions[Math.min(RING, chunks)];
    // For each place in the ring, the chunk whose list is complete there, plus one.
    private final AtomicIntegerArray finished = new AtomicIntegerArray(RING);

    Reader() {
      Arrays.setAll(ring, place -> new Inductions(suffixes.length));
    }

    boolean has(int chunk) {
      return finished.get(chunk % RING) == chunk + 1;
    }

    /** Tries to claim and read the next chunk. Returns false if no chunk may be read now. */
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
