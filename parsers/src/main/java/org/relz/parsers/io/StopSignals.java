package org.relz.parsers.io;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;

/**
 * Notices the two outside events that end a call early: an interrupt of the thread, and a fault on
 * a page of a mapped file. Algorithms check for an interrupt through {@code Interrupts} in the
 * package {@code run}.
 */
public final class StopSignals {
  // Whether any thread has checked for an interrupt since anyCheckSinceLastAsked was last called.
  // A check writes it only while it is false, so that threads do not contend for its cache line.
  private static volatile boolean checked;

  // Always 0. It is volatile so that the JIT cannot turn the allocation that uses it into inline
  // code.
  private static volatile int noRows;

  private StopSignals() {}

  /** Throws {@link #interruption} if this thread was interrupted. The interrupt flag stays set. */
  public static void checkInterrupt() throws InterruptedIOException {
    if (isInterrupted()) {
      throw interruption();
    }
  }

  /** Like {@link #checkInterrupt}, but wraps the exception in an {@link UncheckedIOException}. */
  public static void checkInterruptUnchecked() {
    if (isInterrupted()) {
      throw new UncheckedIOException(interruption());
    }
  }

  private static boolean isInterrupted() {
    if (!checked) {
      checked = true;
    }
    return Thread.currentThread().isInterrupted();
  }

  /** Returns the exception with which an interrupted call ends. */
  public static InterruptedIOException interruption() {
    return new InterruptedIOException("the call was interrupted");
  }

  /**
   * Tells whether any thread has checked for an interrupt since the last call of this method. A
   * call that is working checks often, so false means that all calls in this JVM are blocked.
   */
  public static boolean anyCheckSinceLastAsked() {
    boolean any = checked;
    checked = false;
    return any;
  }

  /**
   * Throws the {@link InternalError} of an earlier fault on this thread, if there was one.
   *
   * <p>Reading a mapped page faults when the file has been truncated. HotSpot 17 does not throw at
   * that read. It lets compiled code go on with a wrong value, and throws when the thread next
   * calls into the JVM's runtime, which can be inside a thread pool or after our call has returned.
   * This method makes such a call into the runtime, at a place where we can handle the error.
   */
  public static void throwPendingFault() {
    // An array of two dimensions is always allocated by the runtime.
    byte[][] unused = new byte[noRows][0];
  }

  /** Tells whether a failure is the JVM's report of such a fault. */
  public static boolean isFault(Throwable failure) {
    return failure instanceof InternalError
        && String.valueOf(failure.getMessage()).contains("unsafe memory access");
  }
}
