package org.relz.frontend.command;

import java.io.IOException;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.ParseOptions;

/**
 * The value of {@code --memory}: a bound on the anonymous resident memory of the process. It is
 * divided into what the JVM needs outside the heap, the fixed buffers on the heap, and the
 * <i>working memory</i>, which the library may fill with structures that grow with the input.
 */
public record Budget(long bytes) {
  public static final long MINIMUM = 256 * Sizes.MIB;

  // Outside the heap: compiled code, the JIT compilers' memory, class data and thread stacks.
  private static final long JVM = 58 * Sizes.MIB;
  // A further 1/SCALING of the budget stays outside the heap, for the garbage collector's tables
  // and the stacks of more threads.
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

  /** Returns a budget, in whole MiB, that has at least this much working memory and little more. */
  public static long mebibytesFor(long working) {
    long bytes = (working + BUFFERS + JVM) / (SCALING - 1) * SCALING;
    return Math.max(MINIMUM / Sizes.MIB, bytes / Sizes.MIB + 4);
  }

  /** Returns the flag to advise for a job that needs this much, as in "--memory 300MiB". */
  public static String flagFor(long working) {
    return "--memory " + mebibytesFor(working) + "MiB";
  }

  /** Returns the maximum heap, rounded down to whole huge pages of 2 MiB. */
  public long heap() {
    return (bytes - bytes / SCALING - JVM) & -(2 * Sizes.MIB);
  }

  /** Returns the working memory, for {@link ParseOptions#withMemory}. */
  public long working() {
    return heap() - BUFFERS;
  }

  /** Returns how many threads' stacks and scratch space the budget has room for. */
  public int threads() {
    return (int) Math.min(Integer.MAX_VALUE, bytes / (16 * Sizes.MIB));
  }
}
