package org.relz.codec;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.relz.codec.measures.BwtRuns;
import org.relz.codec.measures.ScannedText;
import org.relz.codec.measures.SubstringComplexity;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * The size and the repetitiveness of a text: n, σ, r and δ. For z, run an exact parser.
 *
 * <p>n and σ are found for any text. r and δ need its suffix array, so they are {@linkplain
 * #omitted left out} if the text has 2 GiB or more, or if the memory is less than 7n bytes.
 */
public final class Measures {
  private static final long MIB = 1 << 20;

  private final long length;
  private final int sigma;
  private final long memory;
  private final OptionalLong r;
  private final OptionalDouble delta;

  private Measures(ScannedText text, long memory, OptionalLong r, OptionalDouble delta) {
    this.length = text.length();
    this.sigma = text.sigma();
    this.memory = memory;
    this.r = r;
    this.delta = delta;
  }

  /**
   * Measures a text, which is read once and may be a stream. Of the options, the memory budget, the
   * threads and the listener are used.
   */
  public static Measures of(Text text, ParseOptions options) throws IOException {
    return new Job(options)
        .needingAtMost(
            text.length().orElse(Long.MAX_VALUE), MemoryRate.SUFFIX_ARRAY.bytesPerSymbol())
        .run(job -> measure(text, job));
  }

  private static Measures measure(Text text, Job job) throws IOException {
    long memory = job.memory();
    ScannedText scanned = ScannedText.read(text, MemoryRate.SUFFIX_ARRAY.capacity(memory), job);
    if (scanned.bytes().isEmpty()) {
      return new Measures(scanned, memory, OptionalLong.empty(), OptionalDouble.empty());
    }
    byte[] bytes = scanned.bytes().get();
    job.listener().stage("sorting suffixes", -1);
    int[] suffixArray = SuffixSorter.sort(Symbols.of(bytes), job.workers());
    job.listener().stage("counting BWT runs", -1);
    long r = BwtRuns.count(bytes, suffixArray, job.workers());
    job.listener().stage("counting distinct substrings", -1);
    double delta = SubstringComplexity.delta(bytes, suffixArray, job.workers());
    return new Measures(scanned, memory, OptionalLong.of(r), OptionalDouble.of(delta));
  }

  /** Returns n, the number of bytes. */
  public long length() {
    return length;
  }

  /** Returns σ, the number of distinct bytes. */
  public int sigma() {
    return sigma;
  }

  /**
   * Returns r, the number of runs in the Burrows-Wheeler transform of the text followed by one end
   * marker that is smaller than every byte. The marker is a run, so r is 1 for the empty text.
   */
  public OptionalLong r() {
    return r;
  }

  /**
   * Returns δ, the largest d_k / k, where d_k is the number of distinct substrings of length k. No
   * end marker is added, and δ is 0 for the empty text.
   */
  public OptionalDouble delta() {
    return delta;
  }

  /** Returns the reason for each measure that was left out, under "r" or "delta". */
  public Map<String, String> omitted() {
    Map<String, String> reasons = new LinkedHashMap<>();
    if (r.isEmpty()) {
      String reason =
          memoryNeeded().isEmpty()
              ? "the suffix array is limited to texts of " + Bytes.MAX_ARRAY + " bytes"
              : "the suffix array does not fit in memory (it takes "
                  + (memoryNeeded().getAsLong() + MIB - 1) / MIB
                  + " MiB, and "
                  + memory / MIB
                  + " MiB are available)";
      reasons.put("r", reason);
      reasons.put("delta", reason);
    }
    return reasons;
  }

  /**
   * Returns the least {@linkplain ParseOptions#withMemory budget} with which no measure is left
   * out, or nothing if the text is too long for any budget.
   */
  public OptionalLong memoryNeeded() {
    return length > Bytes.MAX_ARRAY
        ? OptionalLong.empty()
        : OptionalLong.of(Math.max(1, MemoryRate.SUFFIX_ARRAY.bytesFor(length)));
  }
}
