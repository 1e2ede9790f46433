package org.relz.parsers.lz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * The greedy LZ parse, by suffix sorting and {@link GreedyLz}: O(n) time and 7 bytes a symbol, for
 * texts below 2 GiB.
 */
public final class ExactLz implements Parser {
  @Override
  public String name() {
    return "lz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("greedy LZ77 from a suffix array, on all threads; texts below 2 GiB")
        .asExact()
        .withMemory(AlgorithmInfo.Space.TEXT, "7n bytes");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private static ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    InputStream in = job.own(text.open());
    byte[] bytes = IndexedBytes.read(in, text.length(), Long.MAX_VALUE, "exact LZ", job);
    return ParseResult.of(
        bytes.length, new IndexedBytes(bytes, job).parse(job, sink, PhraseSink.discard()));
  }
}
