package org.relz.parsers.run;

import org.relz.parsers.io.StopSignals;

/**
 * Faults on mapped pages, which happen when a file is truncated while it is mapped. The JVM reports
 * them late; {@link StopSignals#throwPendingFault} explains how.
 */
public final class MappedFaults {
  private MappedFaults() {}

  /** Throws the {@link InternalError} of an earlier fault on this thread, if there was one. */
  public static void surface() {
    StopSignals.throwPendingFault();
  }

  /** Tells whether a failure is the JVM's report of such a fault. */
  static boolean isFault(Throwable failure) {
    return failure instanceof InternalError
        && String.valueOf(failure.getMessage()).contains("unsafe memory access");
  }
}
