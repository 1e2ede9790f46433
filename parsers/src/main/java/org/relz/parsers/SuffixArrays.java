package org.relz.parsers;

import java.io.IOException;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;
import org.relz.parsers.suffix.PermutedLcp;
import org.relz.parsers.suffix.SuffixArrayCheck;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * The suffix array and the LCP array of a text, for building a parser of your own.
 *
 * <p>Bytes compare as unsigned numbers. The text has no sentinel: a suffix that is a prefix of
 * another one sorts before it. Both methods take O(n) time, use {@link ParseOptions#threads} and
 * {@link ParseOptions#memory}, and leave their arguments unchanged. The memory that they state
 * includes their arguments and their result.
 */
public final class SuffixArrays {
  // The text (1), the suffix array (4), and the LCP values in text order (4) and by rank (4).
  private static final MemoryRate LCP_ARRAY = new MemoryRate(13, "split the text");

  private SuffixArrays() {}

  /**
   * Returns the starts of the n suffixes, counted from 0, in lexicographic order.
   *
   * @throws LimitExceededException if 7n bytes do not fit in the memory budget
   */
  public static int[] suffixArray(byte[] text, ParseOptions options) throws IOException {
    return runWithinBudget(
        "the suffix array",
        text.length,
        MemoryRate.SUFFIX_ARRAY,
        options,
        job -> SuffixSorter.sort(Symbols.of(text), job.workers()));
  }

  /**
   * Returns the n values {@code lcp}, where {@code lcp[i]} is the length of the longest common
   * prefix of the suffixes at {@code suffixArray[i - 1]} and {@code suffixArray[i]}, and {@code
   * lcp[0]} is 0.
   *
   * @throws IllegalArgumentException if the array is not the suffix array of the text
   * @throws LimitExceededException if 13n bytes do not fit in the memory budget
   */
  public static int[] lcpArray(byte[] text, int[] suffixArray, ParseOptions options)
      throws IOException {
    return runWithinBudget(
        "the LCP array",
        text.length,
        LCP_ARRAY,
        options,
        job -> {
          SuffixArrayCheck.require(text, suffixArray);
          int[] inTextOrder = PermutedLcp.of(text, suffixArray, job.workers());
          int[] lcp = new int[text.length];
          PermutedLcp.toRankOrder(inTextOrder, suffixArray, lcp, job.workers());
          return lcp;
        });
  }

  private static int[] runWithinBudget(
      String what, long length, MemoryRate rate, ParseOptions options, Job.Work<int[]> work)
      throws IOException {
    return new Job(options)
        .needingAtMost(length, rate.bytesPerSymbol())
        .run(
            job -> {
              rate.require(length, what, job);
              return work.run(job);
            });
  }
}
