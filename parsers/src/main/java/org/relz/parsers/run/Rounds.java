package org.relz.parsers.run;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs many short <i>rounds</i> of tasks on the {@link Workers}, one round after another. Waking a
 * thread takes as long as a tenth of such a round. So a helper that has run out of tasks stays
 * awake for a moment, and goes back to the pool only if no further round begins.
 */
public final class Rounds {
  private static final long AWAKE_NANOS = 100_000;
  private static final long NAP_NANOS = 20_000;

  private final Workers workers;
  private final AtomicInteger helpers = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile Round current = new Round(List.of());

  private final class Round {
    private final List<Workers.Task> tasks;
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    Round(List<Workers.Task> tasks) {
      this.tasks = tasks;
    }

    /** Runs the tasks that no thread has started. */
    void join() {
      for (int task; (task = started.getAndIncrement()) < tasks.size(); ) {
        try {
          tasks.get(task).run();
        } catch (IOException | RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
        ended.incrementAndGet();
      }
    }
  }

  public Rounds(Workers workers) {
    this.workers = workers;
  }

  /**
   * Starts the shared tasks in order, on any threads, and returns when all have ended. The caller
   * runs its own task before it joins in.
   */
  public void run(Workers.Task own, List<Workers.Task> shared) throws IOException {
    Round round = new Round(shared);
    current = round;
    // This is counted once, since helpers may leave as fast as new ones are offered.
    int missing = Math.min(workers.threads() - 1, shared.size()) - helpers.get();
    for (int i = 0; i < missing; i++) {
      helpers.incrementAndGet();
      var unused = workers.offer(this::help);
    }
    own.run();
    round.join();
    await(() -> round.ended.get() == shared.size());
    Throwable failed = failure.get();
    if (failed != null) {
      throw Workers.rethrow(failed);
    }
  }

  private boolean help() {
    for (boolean more = true; more; ) {
      Round round = current;
      round.join();
      more = spinUntil(() -> current != round);
    }
    helpers.decrementAndGet();
    return true;
  }

  /** Waits for something that a running task is about to do. */
  public static void await(BooleanSupplier isDone) {
    if (!spinUntil(isDone)) {
      while (!isDone.getAsBoolean()) {
        LockSupport.parkNanos(NAP_NANOS);
      }
    }
  }

  private static boolean spinUntil(BooleanSupplier isDone) {
    for (long start = System.nanoTime(); !isDone.getAsBoolean(); Thread.onSpinWait()) {
      if (System.nanoTime() - start > AWAKE_NANOS) {
        return false;
      }
    }
    return true;
  }
}
