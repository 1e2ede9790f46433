package org.relz.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.spark.api.java.JavaSparkContext;
import org.relz.frontend.input.Sizes;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.MemoryRate;

/**
 * The bytes of heap that the driver and each executor have.
 *
 * @param executor empty in local mode, where the tasks run in the driver
 * @param fraction the share of a heap, after its first 300 MiB, that Spark lets a broadcast have
 */
record Heaps(long driver, OptionalLong executor, double fraction) {
  static final String FRACTION = "spark.memory.fraction";

  // The heap that Spark needs for itself.
  private static final long SPARK = 400 * Sizes.MIB;

  static Heaps of(JavaSparkContext spark) {
    long driver = Runtime.getRuntime().maxMemory();
    return new Heaps(
        driver,
        spark.isLocal()
            ? OptionalLong.empty()
            : OptionalLong.of(
                spark.getConf().getSizeAsMb("spark.executor.memory", "1g") * Sizes.MIB),
        Double.parseDouble(spark.getConf().get(FRACTION)));
  }

  /**
   * Returns the heap that keeps a broadcast index in memory. The driver and each executor hold the
   * index and a serialized copy. That also covers the 1.5 times its size that Spark reserves while
   * it stores the index. With less, Spark moves the index to disk, and tasks read it from there.
   */
  private long toKeep(long index) {
    return (long) (2 * index / fraction);
  }

  /**
   * Checks that the heaps can hold the reference and the budget of the options. If the options set
   * neither, returns them with the longest reference that fits.
   *
   * @param length the bytes of text
   * @throws LimitExceededException if a heap is too small
   */
  ParseOptions fit(ParseOptions options, long length) throws LimitExceededException {
    if (options.referenceSize().isEmpty() && options.memory().isEmpty()) {
      long room = Math.max(0, Math.min(driver, executor.orElse(driver)) - SPARK);
      long fitting = MemoryRate.SUFFIX_ARRAY.capacity((long) (room * fraction / 2));
      return options.withReferenceSize(fitting);
    }
    long ell = options.referenceSize().orElse(IndexedBytes.defaultSize(options));
    long index =
        ell < length ? toKeep(MemoryRate.SUFFIX_ARRAY.bytesFor(Math.min(ell, Bytes.MAX_ARRAY))) : 0;
    long budget = options.memory().orElse(0);
    Optional<String> flags = lacking(Math.max(index, budget), index);
    if (flags.isPresent()) {
      // Without -l, the budget decides the length of the reference.
      List<String> causes = new ArrayList<>();
      if (lacking(index, index).isPresent() && options.referenceSize().isPresent()) {
        causes.add("-l");
      }
      if (causes.isEmpty() || (budget > 0 && lacking(budget, 0).isPresent())) {
        causes.add("--memory");
      }
      throw new LimitExceededException(
          "the job needs %s; give that, or a smaller %s"
              .formatted(flags.get(), String.join(" and ", causes)));
    }
    return options;
  }

  /**
   * Returns the flags that are needed to broadcast an index of this size, unless the heaps suffice.
   */
  Optional<String> lackingFor(long index) {
    return lacking(toKeep(index), toKeep(index));
  }

  private Optional<String> lacking(long onDriver, long onExecutor) {
    List<String> flags = new ArrayList<>();
    if (onDriver > driver - SPARK) {
      flags.add("--driver-memory " + advice(onDriver));
    }
    if (executor.isPresent() && onExecutor > executor.getAsLong() - SPARK) {
      flags.add("--executor-memory " + advice(onExecutor));
    }
    return flags.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", flags));
  }

  /**
   * Returns a heap size that leaves room for so many bytes. The serial and parallel collectors keep
   * one survivor space of the heap empty: up to a ninth by default, and a sixth if half the heap is
   * young. The 8 MiB cover the JVM's rounding of those spaces.
   */
  private static String advice(long bytes) {
    return ((bytes + SPARK) / Sizes.MIB * 6 / 5 + 8) + "m";
  }
}
