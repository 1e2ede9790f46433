package org.relz.baselines.pfp;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.run.Job;

/**
 * Exact LZ of a repetitive text of any length, read once. It takes about 9 bytes for each byte of
 * the dictionary and 60 for each chunk. The package's page defines the terms.
 */
public final class PfpLz implements Parser {
  private static final AlgorithmOption<Integer> TRIGGER_BITS =
      AlgorithmOption.integer(
          "trigger-bits",
          Chunks.USUAL_TRIGGER_BITS,
          1,
          16,
          "one window in 2 to this power is a trigger, and ends a chunk");
  private static final AlgorithmOption<Integer> LONGEST_PERIOD =
      AlgorithmOption.integer(
          "longest-period",
          512,
          Long.BYTES,
          1 << 16,
          "a run with a period up to this takes the same memory however long it is");

  // What the later stages hold at once, for each byte of the dictionary, each word and each chunk.
  private static final double BYTES_PER_BYTE = 9.2;
  private static final int BYTES_PER_WORD = 64;
  private static final int BYTES_PER_CHUNK = 60;

  private final int segmentLength;

  public PfpLz() {
    this(1 << 16);
  }

  /** Sets the bytes of text that a thread parses at a time; see {@link GreedyParse}. */
  PfpLz(int segmentLength) {
    this.segmentLength = segmentLength;
  }

  @Override
  public String name() {
    return "pfp-lz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "greedy LZ77 through prefix-free parsing (Hong, Rossi and Boucher), for repetitive"
                + " texts")
        .asExact()
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.COMPRESSED,
            "9 bytes for each byte of the dictionary and 60 for each chunk (about n/2)")
        .withOptions(TRIGGER_BITS, LONGEST_PERIOD);
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    int triggerBits = job.options().option(TRIGGER_BITS);
    LongRuns runs = new LongRuns(job.options().option(LONGEST_PERIOD));

    // 1. Shorten the long runs, and cut what remains into chunks.
    job.listener().stage("cutting into chunks", text.length().orElse(-1));
    RunShortener shortened = new RunShortener(job.own(text.open()), runs, job.listener());
    Chunks chunks =
        new Chunks(
            shortened, triggerBits, soFar -> checkFits(soFar, shortened, job), job.workers());
    long length = shortened.textBytesRead();
    if (length == 0) {
      return ParseResult.of(0, 0);
    }

    // 2. Index the dictionary, the sequence of chunks and the long runs.
    RunMatcher matcher = new RunMatcher(runs, chunks, new ChunkMatcher(chunks, job), job.workers());

    // 3. Take the longest earlier match at the start of each phrase.
    job.listener().stage("exact LZ", length);
    return ParseResult.of(length, new GreedyParse(matcher, length, sink).run(segmentLength, job));
  }

  /** Stops after the first block with which the later stages would not fit. The need only grows. */
  private static void checkFits(Chunks chunks, RunShortener in, Job job)
      throws LimitExceededException {
    long need =
        (long) (BYTES_PER_BYTE * chunks.dictionary.length())
            + (long) BYTES_PER_WORD * chunks.dictionary.words()
            + (long) BYTES_PER_CHUNK * chunks.count
            + in.runs.memory();
    if (chunks.isFull() || need > job.memory()) {
      throw new LimitExceededException(
          "the text is not repetitive enough for pfp-lz: its first "
              + in.textBytesRead()
              + (chunks.isFull()
                  ? " bytes pass the limits of its arrays"
                  : " bytes fill the memory")
              + "; em-lz finds z within any budget, and relz-adaptive comes close much sooner");
    }
  }
}
