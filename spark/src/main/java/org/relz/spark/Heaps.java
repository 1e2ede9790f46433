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
 */
record Heaps(long driver, OptionalLong executor) {
  // During the broadcast, the driver and each executor hold the index and a serialized copy.
  private static final int BYTES_PER_SYMBOL = 2 * MemoryRate.SUFFIX_ARRAY.bytesPerSymbol();
  // The heap that Spark needs for itself.
  private static final long SPARK = 400 * Sizes.MIB;

  static Heaps of(JavaSparkContext spark) {
    long driver = Runtime.getRuntime().maxMemory();
    return new Heaps(
        driver,
        spark.isLocal()
            ? OptionalLong.empty()
            : OptionalLong.of(
                spark.getConf().getSizeAsMb("spark.executor.memory", "1g") * Sizes.MIB));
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
      return options.withReferenceSize(Math.min(room / BYTES_PER_SYMBOL, Bytes.MAX_ARRAY));
    }
    long ell = options.referenceSize().orElse(IndexedBytes.defaultSize(options));
    long index = ell < length ? BYTES_PER_SYMBOL * Math.min(ell, Bytes.MAX_ARRAY) : 0;
    Optional<String> flags = lacking(Math.max(index, options.memory().orElse(0)), index);
    if (flags.isPresent()) {
      throw new LimitExceededException(
          "the job needs " + flags.get() + "; give that, or a smaller -l or --memory");
    }
    return options;
  }

  /**
   * Returns the flags that are needed to broadcast an index of this size, unless the heaps suffice.
   */
  Optional<String> lackingFor(long index) {
    return lacking(2 * index, 2 * index);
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
