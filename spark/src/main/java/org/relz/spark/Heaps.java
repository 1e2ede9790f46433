package org.relz.spark;

import org.apache.spark.api.java.JavaSparkContext;
import org.relz.experiments.input.Sizes;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.IndexedBytes;

/** Refuses a job that the heaps of the driver or the executors cannot hold, before any work. */
final class Heaps {
  // An executor holds the index twice while it receives it.
  private static final int BYTES_PER_SYMBOL = 2 * IndexedBytes.BYTES_PER_SYMBOL;
  private static final long SPARK = 400 * Sizes.MIB;

  private Heaps() {}

  static void check(JavaSparkContext spark, long length, ParseOptions options)
      throws LimitExceededException {
    if (options.memory().orElse(0) > Runtime.getRuntime().maxMemory()) {
      throw new LimitExceededException(
          "--memory is more than the driver's heap; lower it, or raise --driver-memory");
    }
    long ell = options.referenceSize().orElse(IndexedBytes.defaultSize(options));
    long needed = (BYTES_PER_SYMBOL * Math.min(ell, Bytes.MAX_ARRAY) + SPARK) / Sizes.MIB + 1;
    if (ell < length
        && !spark.isLocal()
        && needed > spark.getConf().getSizeAsMb("spark.executor.memory", "1g")) {
      throw new LimitExceededException(
          "a reference of "
              + ell
              + " bytes needs --executor-memory "
              + needed
              + "m; give that, or a smaller -l");
    }
  }
}
