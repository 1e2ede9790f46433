package org.relz.parsers.run;

/**
 * Faults on mapped pages, which happen when a file is truncated under its mapping.
 *
 * <p>HotSpot 17 does not throw at the faulting read. It lets compiled code go on with a wrong
 * value, and throws an {@link InternalError} when the thread next calls into the JVM's runtime,
 * which can be inside a thread pool or after our call has returned.
 */
public final class MappedFaults {
  // Volatile, so that the compiler cannot turn the allocation below into inline code.
  private static volatile int noRows;

  private MappedFaults() {}

  /** Throws the {@link InternalError} of an earlier fault on this thread, if there is one. */
  public static void surface() {
    // An array of two dimensions is always allocated by the runtime.
    byte[][] unused = new byte[noRows][0];
  }

  static boolean isFault(Throwable failure) {
    return failure instanceof InternalError
        && String.valueOf(failure.getMessage()).contains("unsafe memory access");
  }
}
