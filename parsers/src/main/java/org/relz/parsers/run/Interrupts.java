package org.relz.parsers.run;

import java.io.InterruptedIOException;
import org.relz.parsers.io.StopSignals;

/**
 * The checks by which an algorithm notices that its thread was interrupted. A long loop checks once
 * for each batch of its work, so that the check costs nothing measurable. The interrupt flag stays
 * set.
 */
public final class Interrupts {
  private static final int STEPS_PER_CHECK = 1 << 16;

  private Interrupts() {}

  /**
   * Throws an unchecked exception if this thread was interrupted. {@link Job#run} turns that
   * exception into an {@link InterruptedIOException}.
   */
  public static void check() {
    StopSignals.checkInterruptUnchecked();
  }

  /** Calls {@link #check} at one in 65,536 steps of a loop that counts up or down by one. */
  public static void checkAt(long step) {
    if ((step & (STEPS_PER_CHECK - 1)) == 0) {
      check();
    }
  }
}
