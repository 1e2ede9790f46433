package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * Exact LZ of a repetitive text of any length, read once. It takes about 9 bytes for each byte of
 * the dictionary and 60 for each chunk. The package's page defines the terms.
 */
public final class PfpLz implements Parser {
  private static final int TRIGGER_BITS = 7;
  private static final int PHRASES_PER_REPORT = 1 << 12;

  private final int triggerBits;

  public PfpLz() {
    this(TRIGGER_BITS);
  }

  /** One window in 2^{@code triggerBits} is a trigger. */
  PfpLz(int triggerBits) {
    this.triggerBits = triggerBits;
  }

  @Override
  public String name() {
    return "pfp-lz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "greedy LZ77 through prefix-free parsing, for repetitive texts of any length")
        .asExact()
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.COMPRESSED, "in proportion to the dictionary and the parse");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    job.listener().stage("cutting into chunks", text.length().orElse(-1));
    Chunks chunks = new Chunks(job.own(text.open()), triggerBits, job);
    long length = chunks.starts[chunks.count];
    if (length == 0) {
      return ParseResult.of(0, 0);
    }
    job.listener().stage("sorting the dictionary", -1);
    WordSuffixes suffixes = new WordSuffixes(chunks.dictionary, job.workers());
    job.listener().stage("sorting the chunks", -1);
    EarlierChunks earlier = new EarlierChunks(chunks, suffixes.wordRanks(), job.workers());
    job.listener().stage("exact LZ", length);
    return ParseResult.of(length, parse(chunks, suffixes, earlier, job, sink));
  }

  private static long parse(
      Chunks chunks, WordSuffixes suffixes, EarlierChunks earlier, Job job, PhraseSink sink)
      throws IOException {
    Dictionary dictionary = chunks.dictionary;
    long[] starts = chunks.starts;
    int[] firstChunks = firstChunks(chunks);
    long phrases = 0;
    int chunk = 0;
    for (long position = 0, length;
        position < starts[chunks.count];
        position += Math.max(1, length)) {
      while (starts[chunk + 1] <= position) {
        chunk++;
      }
      int word = chunks.words[chunk];
      int offset = dictionary.start(word) + (int) (position - starts[chunk]);
      int tail = dictionary.start(word + 1) - offset;
      length = firstChunks[word] < chunk ? tail : suffixes.longestEarlierMatch(offset, tail);
      if (length == 0) {
        sink.accept(dictionary.bytes[offset] & 0xff, 0);
      } else if (length < tail || chunk == chunks.count - 1) {
        int sourceWord = dictionary.wordAt(suffixes.source);
        long wordPosition = starts[firstChunks[sourceWord]];
        sink.accept(wordPosition + suffixes.source - dictionary.start(sourceWord), length);
      } else {
        earlier.search(chunk, tail);
        long withSmaller = matchEnd(chunks, earlier.smaller, chunk);
        long withLarger = matchEnd(chunks, earlier.larger, chunk);
        int source = withSmaller >= withLarger ? earlier.smaller : earlier.larger;
        length = Math.max(withSmaller, withLarger) - position;
        sink.accept(position - (starts[chunk + 1] - starts[source + 1]), length);
      }
      if (++phrases % PHRASES_PER_REPORT == 0) {
        job.listener().progress(position);
      }
    }
    return phrases;
  }

  /** Returns the first chunk of each word. */
  private static int[] firstChunks(Chunks chunks) {
    int[] first = new int[chunks.dictionary.words()];
    for (int chunk = 0, next = 0; chunk < chunks.count; chunk++) {
      if (chunks.words[chunk] == next) {
        first[next++] = chunk;
      }
    }
    return first;
  }

  /** Returns the position up to which the text after a chunk equals that after an earlier one. */
  private static long matchEnd(Chunks chunks, int source, int chunk) {
    if (source == EarlierChunks.NONE) {
      return 0;
    }
    // The last word occurs once, so the two sequences differ before the later one ends.
    int[] words = chunks.words;
    int next = 1 + Arrays.mismatch(words, source + 1, words.length, words, chunk + 1, words.length);
    return chunks.starts[chunk + next]
        + chunks.dictionary.commonPrefix(words[source + next], words[chunk + next]);
  }
}
