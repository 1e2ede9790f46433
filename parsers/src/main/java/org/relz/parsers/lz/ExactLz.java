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
import org.relz.parsers.run.MemoryRate;

/**
 * The greedy LZ parse, which has the fewest possible phrases, z. It takes O(n + z log n) time and 7
 * bytes for each byte of text, for texts below 2 GiB. {@link GreedyLz} finds the phrases.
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
    // 1. Read the whole text, or refuse it if it cannot be indexed within the budget.
    InputStream in = job.own(text.open());
    byte[] bytes = MemoryRate.SUFFIX_ARRAY.read(in, text.length(), Long.MAX_VALUE, "exact LZ", job);
    // 2. Build its suffix array.
    IndexedBytes indexed = new IndexedBytes(bytes, job);
    // 3. From left to right, make each phrase the longest match that starts earlier. That match is
    // with one of the two nearest suffixes, in sorted order, that start earlier in the text.
    long phrases = indexed.parse(job, sink, PhraseSink.discard());
    return ParseResult.of(bytes.length, phrases);
  }
}
