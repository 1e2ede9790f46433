package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/**
 * The greedy LZ-End parse of Kreft and Navarro, whose every source ends where an earlier phrase
 * does, by the algorithms of Kempa and Kosolobov. An LZ-End phrase is a copy and a literal in our
 * model.
 *
 * <p>The algorithm in memory is the faster one, and takes 14 bytes a symbol. A text for which there
 * is not so much memory is parsed in compressed space, as the ReLZ paper did.
 */
public final class LzEnd implements Parser {
  private static final AlgorithmOption<Boolean> IN_MEMORY =
      AlgorithmOption.flag(
          "in-memory",
          true,
          "index the whole text if 14n bytes fit; false always works in compressed space");

  @Override
  public String name() {
    return "lz-end";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("LZ-End (Kempa and Kosolobov): every copy ends where a phrase ends")
        .withMemory(
            AlgorithmInfo.Space.COMPRESSED,
            "14n bytes if that fits; else about 100 bytes a phrase and a window")
        .withOptions(IN_MEMORY)
        .withSmallSpaceSetting(IN_MEMORY, false);
  }

  @Override
  public ParseResult parse(Text input, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(input).run(job -> parse(input, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    RandomAccessText text = job.map(input);
    PairWriter out = new PairWriter(sink);
    long mostIndexed = Math.min(Bytes.MAX_ARRAY, job.memory() / InMemoryParser.BYTES_PER_SYMBOL);
    if (job.options().option(IN_MEMORY) && text.size() <= mostIndexed) {
      new InMemoryParser(text, job).parse(out);
    } else {
      int cap = CompressedParser.capFor(job.memory());
      job.listener()
          .notice(
              "lz-end works in compressed space, where a phrase is at most " + cap + " bytes long");
      new CompressedParser(text, cap, job.memory(), job).parse(out);
    }
    return out.result(text.size());
  }
}
