package org.relz.spark;

import org.apache.spark.api.java.JavaSparkContext;
import org.relz.experiments.input.Sizes;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.IndexedBytes;

/** The bytes of heap that the driver and each executor have. */
record Heaps(long driver, long executor) {
  // Each side holds the index twice during the broadcast.
  private static final int BYTES_PER_SYMBOL = 2 * IndexedBytes.BYTES_PER_SYMBOL;
  private static final long SPARK = 400 * Sizes.MIB;

  static Heaps of(JavaSparkContext spark) {
    long driver = Runtime.getRuntime().maxMemory();
    return new Heaps(
        driver,
        spark.isLocal()
            ? driver
            : spark.getConf().getSizeAsMb("spark.executor.memory", "1g") * Sizes.MIB);
  }

  /**
   * Returns the options with the longest reference that fits, if they set neither it nor a budget.
   *
   * @throws LimitExceededException if a heap cannot hold what they set
   */
  ParseOptions fit(ParseOptions options, long length) throws LimitExceededException {
    if (options.referenceSize().isEmpty() && options.memory().isEmpty()) {
      long room = Math.max(0, Math.min(driver, executor) - SPARK);
      return options.withReferenceSize(Math.min(room / BYTES_PER_SYMBOL, Bytes.MAX_ARRAY));
    }
    long ell = options.referenceSize().orElse(IndexedBytes.defaultSize(options));
    long index = ell < length ? BYTES_PER_SYMBOL * Math.min(ell, Bytes.MAX_ARRAY) : 0;
    require(Math.max(index, options.memory().orElse(0)), driver, "--driver-memory");
    require(index, executor, "--executor-memory");
    return options;
  }

  private static void require(long bytes, long heap, String flag) throws LimitExceededException {
    if (bytes > heap - SPARK) {
      long mebibytes = (bytes - 1) / Sizes.MIB + 1 + SPARK / Sizes.MIB;
      throw new LimitExceededException(
          "the job needs " + flag + " " + mebibytes + "m; give that, or a smaller -l or --memory");
    }
  }
}
