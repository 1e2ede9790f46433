package org.relz.parsers.run;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;

/**
 * The points at which a call notices that its thread was interrupted. A long loop checks once for
 * each batch of its work, so that the check costs nothing measurable. The interrupt flag stays set.
 */
public final class Interrupts {
  private static final int STEPS_PER_CHECK = 1 << 16;

  private Interrupts() {}

  /** Throws if this thread was interrupted. {@link Job#run} makes the exception a checked one. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new UncheckedIOException(failure());
    }
  }

  /** Checks at one in 65,536 steps of a loop that counts up or down by one. */
  public static void checkAt(long step) {
    if ((step & (STEPS_PER_CHECK - 1)) == 0) {
      check();
    }
  }

  /** Checks before a read or write, which may also happen outside any job. */
  public static void checkBeforeIo() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw failure();
    }
  }

  static InterruptedIOException failure() {
    return new InterruptedIOException("the call was interrupted");
  }
}
