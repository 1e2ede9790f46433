package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.rlz.FirstStage;
import org.relz.parsers.rlz.RestParser;
import org.relz.parsers.run.Job;

/**
 * ReLZ, from sections 3 and 6.1 of Kosolobov, Valenzuela, Navarro and Puglisi, "Lempel-Ziv-like
 * parsing in small space". It takes O(n log n) time. The first stage needs 7 bytes for each symbol
 * of the reference. The second, which follows it, needs 14 to 24 bytes for each first-stage phrase,
 * and recurses if it has less.
 */
public final class ReLz implements Parser {
  private record FirstParse(Pending phrases, ParseResult result) {}

  @Override
  public String name() {
    return "relz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("ReLZ as in the paper: RLZ_pref, then LZ77 on its phrases")
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.BUDGET, "the budget, of which 7 bytes for each byte of reference");
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options)
        .sizedFor(text)
        .run(job -> parse(text, job, RestParser.local(job), sink));
  }

  /** Parses as a part of a larger job. */
  public static ParseResult parse(Text text, Job job, RestParser rlz, PhraseSink sink)
      throws IOException {
    FirstParse first = parseAgainstReference(text, job, rlz);
    try (Pending pending = first.phrases()) {
      SecondStage second = new SecondStage(first.result(), job, sink);
      return first.result().withPhrases(second.parse(pending)).withLevels(second.levels());
    }
  }

  /** Returns a lower bound on the heap that the parse with this result has used. */
  public static long peakMemory(ParseResult result) {
    long phrases =
        result.levels().stream()
            .skip(1)
            .mapToLong(ParseResult.Level::referenceSize)
            .max()
            .orElse(0);
    return Math.max(
        IndexedBytes.BYTES_PER_SYMBOL * result.levels().get(0).referenceSize(),
        Footprint.EXACT.perSymbol() * phrases);
  }

  private static FirstParse parseAgainstReference(Text text, Job job, RestParser rlz)
      throws IOException {
    PhraseSpool prefix = job.newSpool();
    PhraseSpool prefixNames = job.newSpool();
    PhraseSpool rest = job.newSpool();
    FirstStage stage = new FirstStage(text, job);
    ParseResult result;
    try (PhraseSpool ranks = job.newSpool()) {
      stage.parseReference(prefix, ranks);
      result = stage.parseRest(rlz, rest);
      if (rest.count() > 0) {
        stage.nameReferencePhrases(ranks.reader(), prefixNames);
      }
    }
    long end = prefix.textLength() + rest.textLength();
    return new FirstParse(new Pending(prefix, prefixNames, rest, end), result);
  }
}
