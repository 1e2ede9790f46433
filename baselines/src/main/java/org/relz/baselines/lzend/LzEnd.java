package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.LimitExceededException;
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
 * <p>The algorithm in memory takes 14 bytes a symbol. It runs if a given budget holds that, or if
 * the text is so short that compressed space would take no less. Any other text is parsed in
 * compressed space, as the ReLZ paper did.
 */
public final class LzEnd implements Parser {
  @Override
  public String name() {
    return "lz-end";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("LZ-End (Kempa and Kosolobov): every copy ends where a phrase ends")
        .withMemory(
            AlgorithmInfo.Space.COMPRESSED,
            "about 100 bytes a phrase and a window; 14n bytes if the text is short or --memory holds that");
  }

  @Override
  public ParseResult parse(Text input, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(input).run(job -> parse(input, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    RandomAccessText text = job.map(input);
    PairWriter out = new PairWriter(sink);
    int cap = CompressedParser.capFor(job.memory());
    long indexMemory = InMemoryParser.BYTES_PER_SYMBOL * text.size();
    boolean indexFits = text.size() <= Bytes.MAX_ARRAY && indexMemory <= job.memory();
    boolean hasBudget = job.options().memory().isPresent();
    if (indexFits && (hasBudget || indexMemory <= CompressedParser.fixedMemory(cap))) {
      new InMemoryParser(text, job).parse(out);
      return out.result(text.size());
    }
    job.listener()
        .notice(
            "lz-end works in compressed space, where a phrase is at most " + cap + " bytes long");
    try {
      new CompressedParser(text, cap, job.memory(), job).parse(out);
    } catch (LimitExceededException e) {
      // On a text with few repeats the phrases can need more memory than the index of the text.
      if (!indexFits || out.hasWritten()) {
        throw e;
      }
      job.listener().notice("lz-end's phrases outgrew the memory, so it indexes the whole text");
      new InMemoryParser(text, job).parse(out);
    }
    return out.result(text.size());
  }
}
