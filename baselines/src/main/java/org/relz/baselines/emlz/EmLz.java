package org.relz.baselines.emlz;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.lz.GreedyLz;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.Symbols;

/**
 * Exact LZ by EM-LZscan (Kärkkäinen, Kempa and Puglisi, "Lempel-Ziv parsing in external memory").
 * It indexes one block of b bytes at a time, at 19 bytes a symbol, and scans all earlier text
 * against it, so it takes O(n² / b) steps.
 */
public final class EmLz implements Parser {
  private static final int BYTES_PER_SYMBOL = 19;

  @Override
  public String name() {
    return "em-lz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("greedy LZ77 in external memory (Karkkainen, Kempa and Puglisi)")
        .asExact()
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget, at 19 bytes for each byte of a block");
  }

  @Override
  public ParseResult parse(Text input, ParseOptions options, PhraseSink sink) throws IOException {
    return Job.spoolingToDisk(options).sizedFor(input).run(job -> parse(input, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    RandomAccessText text = job.map(input);
    long blockSize =
        Math.max(
            1, Math.min(job.memory() / BYTES_PER_SYMBOL, EarlierMatches.longestBlock(text.size())));
    History history = new History(job.newSpool(), sink);
    while (history.end() < text.size()) {
      long start = history.end();
      int size = (int) Math.min(blockSize, text.size() - start);
      parseBlock(text, size, history, job);
      // If the unfinished last phrase has over half of the block, a new block would gain too
      // little.
      if (history.end() - start < (size + 1) / 2) {
        LongPhrase.emit(text, history.end(), history);
      }
    }
    return ParseResult.of(text.size(), history.phrases());
  }

  /** Parses a block, except for a last phrase that may go on beyond it. */
  private static void parseBlock(RandomAccessText text, int size, History history, Job job)
      throws IOException {
    long start = history.end();
    byte[] block = new byte[size];
    text.copy(start, block, 0, size);
    int[] sa = new IndexedBytes(block, job).suffixArray();
    EarlierMatches earlier = new EarlierMatches(text, block, sa, history, job);
    // Each phrase is the longer of the best match within the block and the best match before it.
    job.listener().stage("exact LZ of the block at byte " + start, size);
    GreedyLz.walk(
        Symbols.of(block),
        sa,
        job,
        (position, rank, source, inBlock) -> {
          int length = Math.max(inBlock, earlier.length(position));
          if (length == 0) {
            history.accept(block[position] & 0xff, 0);
          } else if (position + length < size || start + size == text.size()) {
            history.accept(length == inBlock ? start + source : earlier.source(position), length);
          }
          return Math.max(1, length);
        });
  }
}
