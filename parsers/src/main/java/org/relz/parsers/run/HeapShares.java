package org.relz.parsers.run;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Shares the heap among the jobs that have no budget of their own. A job claims the most that it
 * can need, and waits its turn until so much is unclaimed. It then sizes itself as if it were
 * alone, so its result does not depend on what else is running.
 *
 * <p>Waiting could last for ever if the jobs that hold the heap were themselves waiting for the new
 * one, as when one thread feeds two parsers through pipes. So if no job has done any work for a
 * while, the first in line starts with half of the heap that is left.
 */
final class HeapShares {
  /** The shares of this JVM's heap. */
  static final HeapShares PROCESS =
      new HeapShares(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(5));

  // Patience is counted in waits, not by the clock, so that a long GC pause counts only once.
  private static final int WAITS = 50;

  private final long heap;
  private final long waitMillis;
  private final List<Share> waiting = new ArrayList<>();
  private final List<Share> granted = new ArrayList<>();

  /** One job's claim. */
  final class Share implements Closeable {
    private final Thread owner = Thread.currentThread();
    private long bytes;
    private long budget = whole();

    private Share(long need) {
      bytes = Math.min(need, whole());
    }

    /** Returns the memory from which the job may size itself. */
    long budget() {
      return budget;
    }

    @Override
    public void close() {
      synchronized (HeapShares.this) {
        granted.remove(this);
        HeapShares.this.notifyAll();
      }
    }
  }

  HeapShares(long heap, Duration patience) {
    this.heap = heap;
    this.waitMillis = Math.max(1, patience.toMillis() / WAITS);
  }

  /** Returns the budget of a job that is alone. The last quarter is left to the application. */
  long whole() {
    return heap / 4 * 3;
  }

  /** Claims memory for a job that cannot fill more than {@code need} bytes, waiting if need be. */
  synchronized Share claim(long need) throws InterruptedException {
    Share share = new Share(need);
    // A job inside another one on the same thread would be waiting for itself.
    if (granted.stream().noneMatch(other -> other.owner.equals(share.owner))) {
      waiting.add(share);
      try {
        awaitTurn(share);
      } finally {
        waiting.remove(share);
        notifyAll();
      }
    }
    granted.add(share);
    return share;
  }

  private void awaitTurn(Share share) throws InterruptedException {
    while (!waiting.get(0).equals(share)) {
      wait();
    }
    for (int idle = 0; claimed() + share.bytes > whole(); ) {
      if (idle == WAITS) {
        long half = Math.max(1, (heap - claimed()) / 2);
        if (half < share.bytes) {
          share.bytes = half;
          share.budget = half;
        }
        return;
      }
      long began = System.nanoTime();
      wait(waitMillis);
      boolean timedOut = System.nanoTime() - began >= waitMillis * 1_000_000;
      idle = Interrupts.anyCheckSinceLastAsked() ? 0 : timedOut ? idle + 1 : idle;
    }
  }

  private long claimed() {
    return granted.stream().mapToLong(share -> share.bytes).sum();
  }
}
