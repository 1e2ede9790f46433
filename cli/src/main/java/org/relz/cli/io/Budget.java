package org.relz.cli.io;

import java.io.IOException;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.ParseOptions;

/** A bound on the process's anonymous resident memory, and how it is shared out. */
public record Budget(long bytes) {
  public static final long MINIMUM = 256 * Sizes.MIB;

  // Outside the heap: compiled code, the compilers' arenas, class data and thread stacks. One part
  // in SCALING more goes to the collector's tables and to more threads.
  private static final long JVM = 58 * Sizes.MIB;
  private static final int SCALING = 128;
  // On the heap: the young generation, the library's fixed buffers and the command's own objects.
  private static final long BUFFERS = 30 * Sizes.MIB;

  public static Budget parse(String size) throws IOException {
    long bytes = Sizes.parse(size);
    if (bytes < MINIMUM) {
      throw new IOException(
          "--memory " + size + " is too little beside the JVM's own needs; give at least 256MiB");
    }
    return new Budget(bytes);
  }

  /** Returns the least budget, in whole MiB, that leaves the library this much. */
  public static long mebibytesFor(long working) {
    long bytes = (working + BUFFERS + JVM) / (SCALING - 1) * SCALING;
    return Math.max(MINIMUM / Sizes.MIB, bytes / Sizes.MIB + 4);
  }

  /** Returns the maximum heap, in whole huge pages. */
  public long heap() {
    return (bytes - bytes / SCALING - JVM) & -(2 * Sizes.MIB);
  }

  /** Returns what is left for {@link ParseOptions#withMemory}. */
  public long working() {
    return heap() - BUFFERS;
  }

  /** Returns how many threads' stacks and scratch space the budget has room for. */
  public int threads() {
    return (int) Math.min(Integer.MAX_VALUE, bytes / (16 * Sizes.MIB));
  }
}
