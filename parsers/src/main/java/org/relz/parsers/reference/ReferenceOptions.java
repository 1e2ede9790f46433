package org.relz.parsers.reference;

import java.util.List;
import org.relz.parsers.AlgorithmOption;

/** The options of the RANDOM and PRUNE references. The defaults are the published values. */
public final class ReferenceOptions {
  // The shortest segment holds the longest k-mer. The longest one keeps PRUNE's buffers near 1 MiB.
  static final AlgorithmOption<Integer> SEGMENT_LENGTH =
      AlgorithmOption.integer(
          "segment-length",
          1024,
          64,
          1 << 16,
          "the bytes in each segment of a random or prune reference");

  // A k-mer is hashed in whole words, so it has at least eight bytes.
  static final AlgorithmOption<Integer> PRUNE_K =
      AlgorithmOption.integer(
          "prune-k", 16, Long.BYTES, 64, "the length of the k-mers by which prune scores segments");

  static final AlgorithmOption<Integer> PRUNE_SAMPLING =
      AlgorithmOption.integer(
          "prune-sampling",
          256,
          1,
          1 << 16,
          "prune estimates the frequencies of k-mers from one position in this many");

  static final AlgorithmOption<Double> PRUNE_EXPONENT =
      AlgorithmOption.decimal(
          "prune-exponent", 0.5, 0, 2, "prune weighs a k-mer by its frequency to this power");

  /** The options that an algorithm declares if it gets its reference from this package. */
  public static final List<AlgorithmOption<?>> ALL =
      List.of(SEGMENT_LENGTH, PRUNE_K, PRUNE_SAMPLING, PRUNE_EXPONENT);

  private ReferenceOptions() {}
}
