package org.relz.parsers.run;

import java.io.Closeable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.io.StopSignals;

/**
 * Divides the heap among the jobs that have no budget of their own. A job claims the most that it
 * can need, and waits in line until that much is unclaimed. It then sizes its structures as if it
 * were alone, so its result does not depend on what else is running.
 *
 * <p>Waiting could last for ever if the jobs that hold the heap were themselves waiting for the new
 * one, as when one thread feeds two parsers through pipes. So if no job has done any work for a set
 * time, the <i>patience</i>, the first job in line starts with half of the unclaimed heap.
 */
final class HeapShares {
  /** The shares of this JVM's heap. */
  static final HeapShares PROCESS =
      new HeapShares(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(5));

  // The patience is counted as this many short waits, not by the clock, so that a long pause of the
  // garbage collector counts as only one wait.
  private static final int WAITS_PER_PATIENCE = 50;

  private final long heap;
  private final long waitMillis;
  private final List<Share> waiting = new ArrayList<>();
  private final List<Share> granted = new ArrayList<>();

  /** One job's claim. */
  final class Share implements Closeable {
    private final Thread owner = Thread.currentThread();
    // What the share takes from the heap that other jobs can claim.
    private long bytes;
    private long budget = whole();

    private Share(long need) {
      bytes = Math.min(need, whole());
    }

    /** Returns the job's budget: that of a job that is alone, unless it had to start with less. */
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
    this.waitMillis = Math.max(1, patience.toMillis() / WAITS_PER_PATIENCE);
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

  /** Waits until the share is first in line, and then until it fits or the patience has run out. */
  private void awaitTurn(Share share) throws InterruptedException {
    while (!waiting.get(0).equals(share)) {
      wait();
    }
    for (int idle = 0; claimed() + share.bytes > whole(); ) {
      if (idle == WAITS_PER_PATIENCE) {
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
      idle = StopSignals.anyCheckSinceLastAsked() ? 0 : timedOut ? idle + 1 : idle;
    }
  }

  private long claimed() {
    return granted.stream().mapToLong(share -> share.bytes).sum();
  }
}
