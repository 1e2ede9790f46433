package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.reference.ReferenceOptions;
import org.relz.parsers.run.Job;

/**
 * RLZ_pref, from section 3 of Kosolobov, Valenzuela, Navarro and Puglisi, "Lempel-Ziv-like parsing
 * in small space". It takes O(n log ℓ) time and 7 bytes for each symbol of the reference.
 */
public final class RlzPref implements Parser {
  @Override
  public String name() {
    return "rlz-pref";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("RLZ_pref: LZ77 on a prefix, then the longest matches in that prefix")
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.BUDGET, "7 bytes for each byte of reference")
        .withOptions(ReferenceOptions.ALL.toArray(AlgorithmOption<?>[]::new));
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  /** The paper's definition: RLZ_pref(T, ℓ) = LZ(T[1, ℓ]) · RLZ(T[ℓ + 1, n], T[1, ℓ]). */
  private static ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    // 1. Read the reference T[1, ℓ] and build its suffix array.
    FirstStage stage = new FirstStage(text, job);
    // 2. Parse the reference with LZ.
    stage.parseReference(sink, PhraseSink.discard());
    // 3. Parse the rest, T[ℓ + 1, n], into its longest matches in the reference.
    return stage.parseRest(RestParser.local(job, sink));
  }
}
