package org.relz.parsers.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs tasks on all threads, as many as memory allows, and hands on their results in order. */
public final class Pipeline<T> {
  /** Takes the results, on the caller's thread. */
  public interface Receiver<T> {
    void accept(T result) throws IOException;
  }

  private final Workers workers;
  private final long depth;
  private final Receiver<T> receiver;
  private final Deque<FutureTask<T>> pending = new ArrayDeque<>();
  private final Deque<T> spare = new ArrayDeque<>();
  private boolean recycling;

  public Pipeline(Job job, long memoryPerTask, Receiver<T> receiver) {
    this(job.workers(), job.memory() / memoryPerTask, receiver);
  }

  /** Holds no more than {@code affordable} tasks at once, the one being prepared included. */
  public Pipeline(Workers workers, long affordable, Receiver<T> receiver) {
    this.workers = workers;
    this.depth =
        Math.max(1, Math.min(workers.threads() == 1 ? 1 : 2L * workers.threads(), affordable));
    this.receiver = receiver;
  }

  /**
   * Returns a result that the receiver is done with, or else a new one, for the next task to fill.
   * Results are kept only once this has been called.
   */
  public T recycle(Supplier<T> fresh) {
    recycling = true;
    return spare.isEmpty() ? fresh.get() : spare.pop();
  }

  /** Starts a task, and returns once there is room to prepare another. */
  public void submit(Callable<T> task) throws IOException {
    pending.add(workers.offer(task));
    while (pending.size() >= depth || (!pending.isEmpty() && pending.getFirst().isDone())) {
      handOn();
    }
  }

  public void finish() throws IOException {
    while (!pending.isEmpty()) {
      handOn();
    }
  }

  private void handOn() throws IOException {
    T result = Workers.finishFirst(pending);
    receiver.accept(result);
    if (recycling) {
      spare.push(result);
    }
  }
}
