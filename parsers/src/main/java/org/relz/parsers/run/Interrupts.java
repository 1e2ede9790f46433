package org.relz.parsers.run;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;

/**
 * The points at which a call notices that its thread was interrupted. A long loop checks once for
 * each batch of its work, so that the check costs nothing measurable. The interrupt flag stays set.
 */
public final class Interrupts {
  private static final int STEPS_PER_CHECK = 1 << 16;

  // Written only when it is clear, so that threads do not contend for it.
  private static volatile boolean checked;

  private Interrupts() {}

  /** Throws if this thread was interrupted. {@link Job#run} makes the exception a checked one. */
  public static void check() {
    if (isInterrupted()) {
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
    if (isInterrupted()) {
      throw failure();
    }
  }

  private static boolean isInterrupted() {
    if (!checked) {
      checked = true;
    }
    return Thread.currentThread().isInterrupted();
  }

  /** Every working job checks often, so this tells {@link HeapShares} whether any is working. */
  static boolean anyCheckSinceLastAsked() {
    boolean any = checked;
    checked = false;
    return any;
  }

  /** Returns the exception with which an interrupted call ends. */
  public static InterruptedIOException failure() {
    return new InterruptedIOException("the call was interrupted");
  }
}
