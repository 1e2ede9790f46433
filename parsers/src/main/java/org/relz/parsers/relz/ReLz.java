package org.relz.parsers.relz;

import java.io.IOException;
import java.util.List;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.Kkp3;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * ReLZ, from section 3 of Kosolobov, Valenzuela, Navarro and Puglisi, "Lempel-Ziv-like parsing in
 * small space". It takes O(n log ℓ) time. The first stage needs 7 bytes for each symbol of the
 * reference; the second, which follows it, 14 to 24 bytes for each first-stage phrase.
 */
public final class ReLz implements Parser {
  @Override
  public String name() {
    return "relz";
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    try (Job job = new Job(options)) {
      FirstParse first = FirstParse.of(text, job);
      long n = first.level().symbols();
      if (first.level().phrases() >= Bytes.MAX_ARRAY) {
        throw new LimitExceededException("the first stage made 2^31 phrases or more");
      }
      int count = (int) first.level().phrases();
      Metatext metatext = Metatext.name(first.names(), count, 0, new PhraseDictionary(n));
      Symbols symbols = metatext.symbols();
      job.listener().stage("LZ of the phrases", count);
      long phrases =
          Kkp3.parse(
              symbols,
              SuffixSorter.sort(symbols, job.workers()),
              job,
              metatext.mapBack(first.phrases(), sink));
      return ParseResult.of(n, phrases)
          .withLevels(List.of(first.level(), new ParseResult.Level(count, count, phrases)));
    }
  }
}
