package org.relz.codec.measures;

import java.io.IOException;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/** The two measures that need the suffixes in order: the runs of the BWT, and δ. */
public record Repetitiveness(BwtRuns runs, double delta) {
  /** Finds both from the suffix array of the whole text, in 7n bytes. */
  public static Repetitiveness bySuffixArray(byte[] text, Job job) throws IOException {
    job.listener().stage("sorting suffixes", -1);
    int[] suffixArray = SuffixSorter.sort(Symbols.of(text), job.workers());
    job.listener().stage("counting BWT runs", -1);
    BwtRuns runs = BwtRuns.of(text, suffixArray, job.workers());
    job.listener().stage("counting distinct substrings", -1);
    return new Repetitiveness(runs, SubstringComplexity.delta(text, suffixArray, job.workers()));
  }
}
