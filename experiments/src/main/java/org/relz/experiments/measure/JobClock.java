package org.relz.experiments.measure;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.OptionalLong;

/**
 * Runs a job inside a worker, and tells the {@link Worker} that watches over it when the job starts
 * and stops. The time limit applies only between those two signals, so it covers neither the start
 * of the JVM nor the verification.
 */
public record JobClock(OutputStream replies) {
  public interface Job<T> {
    T run() throws IOException;
  }

  /** Returns the clock of a worker, which signals on the standard output. */
  public static JobClock watched() {
    return new JobClock(new FileOutputStream(FileDescriptor.out));
  }

  /** Returns a clock for a job that runs outside a worker, where nobody enforces a limit. */
  static JobClock unwatched() {
    return new JobClock(OutputStream.nullOutputStream());
  }

  public <T> T time(Job<T> job) throws IOException {
    return time(Duration.ZERO, job);
  }

  /** Runs a job that verifies as it goes, and may pass its limit by {@code allowance} for that. */
  <T> T time(Duration allowance, Job<T> job) throws IOException {
    new Worker.Reply(null, OptionalLong.of(allowance.toMillis())).writeTo(replies);
    T result = job.run();
    new Worker.Reply(null, OptionalLong.empty()).writeTo(replies);
    return result;
  }
}
