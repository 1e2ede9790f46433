package org.relz.baselines.orlbwt;

import java.io.IOException;
import java.io.InputStream;
import org.relz.baselines.orlbwt.RunTree.Leaf;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * Exact LZ through a run-length BWT of the reversed text that grows as the text is read, once
 * (Bannai, Gagie and I, "Online LZ77 parsing and matching statistics with RLBWTs"). It takes O(n
 * log r) time and about 20 bytes for each of the r runs, for texts below 1 TiB.
 */
public final class OnlineRlbwtLz implements Parser {
  @Override
  public String name() {
    return "orlbwt";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("greedy LZ77 by an online run-length BWT (Bannai, Gagie and I)")
        .asExact()
        .asStreaming()
        .withMemory(AlgorithmInfo.Space.COMPRESSED, "about 20 bytes for each run of the BWT");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    checkLength(text.length().orElse(0));
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private static ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    InputStream in = job.own(text.open());
    job.listener().stage("online RLBWT", text.length().orElse(-1));
    OnlineParser parser = new OnlineParser(sink);
    byte[] buffer = new byte[1 << 12];
    long length = 0;
    for (int count; (count = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
      length += count;
      checkLength(length);
      for (int i = 0; i < count; i++) {
        parser.append(buffer[i] & 0xff);
      }
      if (parser.memory() > job.memory()) {
        throw new LimitExceededException(
            "orlbwt's runs outgrew the memory at byte " + length + "; it needs a larger budget");
      }
      job.listener().progress(length);
    }
    return ParseResult.of(length, parser.finish());
  }

  private static void checkLength(long length) throws LimitExceededException {
    if (length >= 1L << Leaf.SAMPLE_BITS) {
      throw new LimitExceededException("orlbwt takes texts below 1 TiB only");
    }
  }
}
