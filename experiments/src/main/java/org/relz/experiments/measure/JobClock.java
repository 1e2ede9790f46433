package org.relz.experiments.measure;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.relz.experiments.tables.Row;

/**
 * Runs a job inside a worker, and tells the {@link Worker} that watches over it when the job starts
 * and stops. The time limit applies only between those two signals, so it covers neither the start
 * of the JVM nor the verification.
 */
final class JobClock {
  /** The cell of a start signal. It holds the milliseconds by which to extend the time limit. */
  static final String STARTED = "job_started";

  /** The cell of a stop signal. */
  static final String STOPPED = "job_stopped";

  interface Job<T> {
    T run() throws IOException;
  }

  private final OutputStream replies;

  private JobClock(OutputStream replies) {
    this.replies = replies;
  }

  /** Returns the clock of a worker, which signals on the standard output. */
  static JobClock watched() {
    return new JobClock(new FileOutputStream(FileDescriptor.out));
  }

  /** Returns a clock for a job that runs outside a worker, where nobody enforces a limit. */
  static JobClock unwatched() {
    return new JobClock(OutputStream.nullOutputStream());
  }

  <T> T time(Job<T> job) throws IOException {
    return time(Duration.ZERO, job);
  }

  /** Runs a job that verifies as it goes, and may pass its limit by {@code allowance} for that. */
  <T> T time(Duration allowance, Job<T> job) throws IOException {
    WorkerReplies.write(Row.empty().with(STARTED, allowance.toMillis()), replies);
    T result = job.run();
    WorkerReplies.write(Row.empty().with(STOPPED, ""), replies);
    return result;
  }
}
