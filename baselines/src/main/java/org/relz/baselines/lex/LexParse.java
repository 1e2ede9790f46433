package org.relz.baselines.lex;

import java.io.IOException;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * The lex-parse of Navarro, Ochoa and Prezza ("On the approximation ratio of ordered parsings",
 * 2021), whose number of phrases is the measure v: O(n) time and 9n bytes, for texts below 2 GiB.
 *
 * <p>The phrase at i copies all that suffix i shares with the suffix before it in lexicographic
 * order, which is PLCP[i] bytes. If they share nothing, it is a literal. Each byte is thus copied
 * from the start of a smaller suffix, so no byte depends on itself. The text has no sentinel.
 */
public final class LexParse implements Parser {
  private static final MemoryRate MEMORY = new MemoryRate(9, "split the text");
  private static final int NONE = -1;

  @Override
  public String name() {
    return "lex-parse";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "the lex-parse (Navarro, Ochoa and Prezza), of v phrases; texts below 2 GiB")
        .asBidirectional()
        .withMemory(AlgorithmInfo.Space.TEXT, "9n bytes");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    byte[] text =
        MEMORY.read(job.own(input.open()), input.length(), Long.MAX_VALUE, "the lex-parse", job);
    int n = text.length;
    job.listener().stage("sorting suffixes", -1);
    int[] sa = SuffixSorter.sort(Symbols.of(text), job.workers());

    job.listener().stage("lex-parse", -1);
    int[] preceding = new int[n];
    for (int rank = 0; rank < n; Interrupts.checkAt(++rank)) {
      preceding[sa[rank]] = rank == 0 ? NONE : sa[rank - 1];
    }

    long phrases = 0;
    for (int i = 0; i < n; Interrupts.checkAt(++phrases)) {
      int source = preceding[i];
      int length =
          source == NONE ? 0 : Bytes.matchLength(text, source, text, i, n - Math.max(source, i));
      sink.accept(length == 0 ? text[i] & 0xff : source, length);
      i += Math.max(1, length);
    }
    return ParseResult.of(n, phrases);
  }
}
