package org.relz.parsers.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one parse. The caller is one of them, so one thread means no pool at all. */
public final class Workers implements AutoCloseable {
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

  /** Offers a task to the pool. It may not run until it is passed to {@link #finishFirst}. */
  public <T> FutureTask<T> offer(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (pool != null) {
      pool.execute(task);
    }
    return task;
  }

  /** Removes the first task and returns its result, running unclaimed tasks while it waits. */
  public static <T> T finishFirst(Deque<FutureTask<T>> tasks) throws IOException {
    FutureTask<T> first = tasks.getFirst();
    for (FutureTask<T> task : tasks) {
      if (first.isDone()) {
        break;
      }
      task.run();
    }
    try {
      return tasks.removeFirst().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the parse was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Runs {@code work} for each index below {@code count}, and returns when all are done. */
  public void forEach(int count, IntConsumer work) throws IOException {
    Deque<FutureTask<Integer>> tasks = new ArrayDeque<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(
          offer(
              () -> {
                work.accept(index);
                return index;
              }));
    }
    while (!tasks.isEmpty()) {
      finishFirst(tasks);
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
