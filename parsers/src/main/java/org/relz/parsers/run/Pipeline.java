package org.relz.parsers.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs tasks on all threads, and hands their results to a receiver in the order of submission. It
 * limits how many tasks exist at once, and with that their memory.
 */
public final class Pipeline<T> {
  /** Takes results one at a time. A pipeline calls it on the thread that submits the tasks. */
  public interface Receiver<T> {
    void accept(T result) throws IOException;
  }

  private final Workers workers;
  private final long maxTasks;
  private final Receiver<T> receiver;
  private final Deque<FutureTask<T>> pending = new ArrayDeque<>();
  private final Deque<T> spare = new ArrayDeque<>();
  private boolean recycling;

  /** Holds as many tasks at once as fit in the job's budget. */
  public Pipeline(Job job, long memoryPerTask, Receiver<T> receiver) {
    this(job.workers(), job.memory() / memoryPerTask, receiver);
  }

  /** Holds no more than {@code affordable} tasks at once, the one being prepared included. */
  public Pipeline(Workers workers, long affordable, Receiver<T> receiver) {
    this.workers = workers;
    this.maxTasks =
        Math.max(1, Math.min(workers.threads() == 1 ? 1 : 2L * workers.threads(), affordable));
    this.receiver = receiver;
  }

  /**
   * Returns an object for the next task to fill: an earlier result that the receiver is done with,
   * or else a {@code fresh} one. A pipeline on which this is never called keeps no results.
   */
  public T recycle(Supplier<T> fresh) {
    recycling = true;
    return spare.isEmpty() ? fresh.get() : spare.pop();
  }

  /**
   * Starts a task. It hands on the results that are ready, and waits for more until there is room
   * for another task.
   */
  public void submit(Callable<T> task) throws IOException {
    pending.add(workers.offer(task));
    while (pending.size() >= maxTasks || (!pending.isEmpty() && pending.getFirst().isDone())) {
      handOn();
    }
  }

  /** Waits for all tasks and hands on their results. More tasks may be submitted afterwards. */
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
