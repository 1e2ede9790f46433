package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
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
        .withMemory(AlgorithmInfo.Space.BUDGET, "7 bytes for each byte of reference");
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private static ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    FirstStage stage = new FirstStage(text, job);
    stage.parseReference(sink, PhraseSink.discard());
    return stage.parseRest(RestParser.local(job), sink);
  }
}
