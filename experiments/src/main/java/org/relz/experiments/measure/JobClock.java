package org.relz.experiments.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.relz.experiments.tables.Row;

/**
 * Times a job inside a worker, and tells the {@link Worker} that watches over it when the job
 * starts and stops. The time limit applies only between those two signals, so it covers neither the
 * start of the JVM nor the verification.
 */
final class JobClock {
  /** The cell of a start signal. It holds the milliseconds by which to extend the time limit. */
  static final String STARTED = "job_started";

  /** The cell of a stop signal. */
  static final String STOPPED = "job_stopped";

  interface Job<T> {
    T run() throws IOException;
  }

  record Timed<T>(T result, double seconds) {}

  private final OutputStream replies;

  JobClock(OutputStream replies) {
    this.replies = replies;
  }

  /** Returns a clock for a job that runs outside a worker, where nobody enforces a limit. */
  static JobClock unwatched() {
    return new JobClock(OutputStream.nullOutputStream());
  }

  <T> Timed<T> time(Job<T> job) throws IOException {
    return time(Duration.ZERO, job);
  }

  /** Times a job that verifies as it goes, and may pass its limit by {@code allowance} for that. */
  <T> Timed<T> time(Duration allowance, Job<T> job) throws IOException {
    WorkerReplies.write(Row.empty().with(STARTED, allowance.toMillis()), replies);
    long began = System.nanoTime();
    T result = job.run();
    double seconds = (System.nanoTime() - began) / 1e9;
    WorkerReplies.write(Row.empty().with(STOPPED, ""), replies);
    return new Timed<>(result, seconds);
  }
}
