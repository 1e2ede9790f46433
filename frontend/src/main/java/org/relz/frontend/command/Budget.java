package org.relz.frontend.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.frontend.input.Sizes;
import org.relz.frontend.jvm.Jvm;
import org.relz.frontend.jvm.UserFlags;
import org.relz.parsers.ParseOptions;

/**
 * The value of {@code --memory}: a bound on the anonymous resident memory of the process. It is
 * divided into what the JVM needs outside the heap, the fixed buffers on the heap, and the
 * <i>working memory</i>, which the library may fill with structures that grow with the input.
 */
public record Budget(long bytes) {
  public static final long MINIMUM = 256 * Sizes.MIB;

  // The system property that holds the budget, in bytes, of a JVM that has its jvmFlags.
  private static final String PROPERTY = "relz.budget";

  // Outside the heap: compiled code, the JIT compilers' memory, class data and thread stacks.
  private static final long JVM = 58 * Sizes.MIB;
  // A further 1/SCALING of the budget stays outside the heap, for the garbage collector's tables
  // and the stacks of more threads.
  private static final int SCALING = 128;
  // On the heap: the young generation, the library's fixed buffers and the command's own objects.
  private static final long BUFFERS = 30 * Sizes.MIB;
  // Address space that a JVM takes beyond its budget: its mapped libraries and modules, and what it
  // reserves for classes, code, thread stacks and malloc.
  private static final long RESERVED = 512 * Sizes.MIB;

  public static Budget parse(String size) throws IOException {
    long bytes = Sizes.parse(size);
    if (bytes < MINIMUM) {
      throw new IOException(
          "--memory " + size + " is too little beside the JVM's own needs; give at least 256MiB");
    }
    return new Budget(bytes);
  }

  /** Returns the budget with whose {@link #jvmFlags} this JVM was started, if any. */
  public static Optional<Budget> ofThisJvm() {
    return Optional.ofNullable(Long.getLong(PROPERTY)).map(Budget::new);
  }

  /** Returns a budget, in whole MiB, that has at least this much working memory and little more. */
  public static long mebibytesFor(long working) {
    return Math.max(MINIMUM / Sizes.MIB, withWorking(working).bytes / Sizes.MIB + 4);
  }

  /**
   * Returns the bound on a process whose library may fill this much. It may be below the minimum.
   */
  public static Budget withWorking(long working) {
    return new Budget((working + BUFFERS + JVM) / (SCALING - 1) * SCALING);
  }

  /** Returns this budget, or a lower one if {@code ulimit -v} leaves no room for it. */
  public Budget withinAddressSpace() throws IOException {
    // An eighth is left for thread stacks and Zstandard's tables, which grow with the budget.
    long room = (Jvm.addressSpaceLimit().orElse(Long.MAX_VALUE) - RESERVED) / 8 * 7;
    return new Budget(Math.min(bytes, Math.max(MINIMUM, room & -Sizes.MIB)));
  }

  /** Returns the flags that hold a JVM to this budget, except those that the user has set. */
  public List<String> jvmFlags(UserFlags user) throws IOException {
    List<String> flags = new ArrayList<>(List.of("-D" + PROPERTY + "=" + bytes));
    if (!user.ruleOutHeapLimit(heap())) {
      flags.add("-Xmx" + heap());
    }
    if (!user.words().contains("-XX:+ShrinkHeapInSteps")) {
      // Return freed heap to the system at once, which leaves room for the JIT compiler's memory
      // when the next stage starts.
      flags.add("-XX:-ShrinkHeapInSteps");
    }
    // The heap's limit now bounds the memory, so it may grow in large steps, each of which costs a
    // full collection. Large arrays go straight to the old generation, and are not copied there.
    for (String flag : List.of("-XX:MinHeapDeltaBytes=32m", "-XX:PretenureSizeThreshold=400k")) {
      String name = flag.substring(0, flag.indexOf('='));
      if (user.words().stream().noneMatch(word -> word.startsWith(name))) {
        flags.add(flag);
      }
    }
    return flags;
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
