package org.relz.parsers.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.StopSignals;

/**
 * The threads of one job. The calling thread is one of them, so with one thread there is no pool.
 */
public final class Workers implements AutoCloseable {
  // How long close waits for running tasks to stop.
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(1);
  // forRanges uses one more thread for each this many ranges. For fewer, a thread costs more than
  // it saves.
  private static final int RANGES_PER_THREAD = 16;

  private final int threads;
  private final @Nullable ExecutorService pool;

  public Workers(int threads) {
    this.threads = threads;
    this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads - 1, Workers::daemon);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "relz-worker");
    thread.setDaemon(true);
    return thread;
  }

  public int threads() {
    return threads;
  }

  /**
   * Offers a task to the pool. The caller must pass it to {@link #finishFirst} in the end, which
   * runs the task if no thread of the pool has, or if there is no pool.
   */
  public <T> FutureTask<T> offer(Callable<T> work) {
    return offer(task(work));
  }

  /**
   * Wraps work so that a fault on a mapped page is thrown inside the task that caused it, and not
   * later in the code of the pool.
   */
  private static <T> FutureTask<T> task(Callable<T> work) {
    StopSignals.throwPendingFault();
    return new FutureTask<>(
        () -> {
          try {
            return work.call();
          } finally {
            StopSignals.throwPendingFault();
          }
        });
  }

  private <T> FutureTask<T> offer(FutureTask<T> task) {
    if (pool != null) {
      pool.execute(task);
    }
    return task;
  }

  /**
   * Removes the first task and returns its result. Until that task is done, the caller runs those
   * of the tasks that no thread has started.
   */
  public static <T> T finishFirst(Deque<FutureTask<T>> tasks) throws IOException {
    StopSignals.throwPendingFault();
    FutureTask<T> first = tasks.getFirst();
    for (FutureTask<T> task : tasks) {
      StopSignals.checkInterrupt();
      if (first.isDone()) {
        break;
      }
      task.run();
    }
    return await(tasks.removeFirst());
  }

  /** Waits for a task that some thread runs, and returns its result or throws its failure. */
  public static <T> T await(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw StopSignals.interruption();
    } catch (ExecutionException e) {
      throw rethrow(requireNonNull(e.getCause()));
    }
  }

  /** Returns the exception to throw for a task's failure, or throws it if it is of another kind. */
  static IOException rethrow(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof IOException failure) {
      return failure;
    }
    if (cause instanceof UncheckedIOException failure) {
      return requireNonNull(failure.getCause());
    }
    throw new IllegalStateException(cause);
  }

  /** Runs {@code work} for each index below {@code count}, and returns when all are done. */
  public void forEach(int count, IntConsumer work) throws IOException {
    Deque<FutureTask<Integer>> tasks = new ArrayDeque<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      FutureTask<Integer> task =
          task(
              () -> {
                work.accept(index);
                return index;
              });
      tasks.add(i == 0 ? task : offer(task));
    }
    while (!tasks.isEmpty()) {
      finishFirst(tasks);
    }
  }

  /** Work that may read or write. */
  public interface Task {
    void run() throws IOException;
  }

  /** Work on a range of indices. */
  public interface RangeTask {
    void run(int from, int to);
  }

  /**
   * Cuts {@code [0, count)} into ranges of {@code size} indices, and runs a task on each range, in
   * any order. Each thread gets one task from {@code tasks} and uses it for all its ranges, so a
   * task can hold scratch space.
   */
  public void forRanges(int count, int size, Supplier<RangeTask> tasks) throws IOException {
    AtomicLong next = new AtomicLong();
    forEach(
        Math.min(threads, count / size / RANGES_PER_THREAD + 1),
        thread -> {
          RangeTask task = tasks.get();
          for (long from; (from = next.getAndAdd(size)) < count; ) {
            Interrupts.check();
            task.run((int) from, (int) Math.min(count, from + size));
          }
        });
  }

  /** Runs two tasks side by side. The second may start late, even after the first has ended. */
  public void both(Runnable first, Runnable second) throws IOException {
    forEach(2, index -> (index == 0 ? first : second).run());
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
      // No task may touch a caller's stream or hold its memory once the call has returned, even
      // if the call ends because it was interrupted.
      boolean interrupted = false;
      long deadline = System.nanoTime() + PATIENCE_NANOS;
      while (!pool.isTerminated() && deadline - System.nanoTime() > 0) {
        try {
          pool.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
