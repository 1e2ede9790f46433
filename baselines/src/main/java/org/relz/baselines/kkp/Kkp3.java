package org.relz.baselines.kkp;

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
 * Exact LZ as Kärkkäinen, Kempa and Puglisi publish it under the name KKP3 ("Linear time Lempel-Ziv
 * factorization: simple, fast, small", 2013): O(n) time and 13n bytes, for texts below 2 GiB.
 *
 * <p>Of all suffixes that start before i, the two most like suffix i are its neighbours in the
 * suffix array once the later suffixes are left out: its previous and its next smaller value, PSV
 * and NSV.
 */
public final class Kkp3 implements Parser {
  private static final MemoryRate MEMORY = new MemoryRate(13, "use pfp-lz or em-lz");
  private static final int NONE = -1;

  @Override
  public String name() {
    return "kkp3";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of(
            "greedy LZ77 by KKP3 (Karkkainen, Kempa and Puglisi); texts below 2 GiB")
        .asExact()
        .withMemory(AlgorithmInfo.Space.TEXT, "13n bytes");
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    byte[] text = MEMORY.read(job.own(input.open()), input.length(), Long.MAX_VALUE, "KKP3", job);
    int n = text.length;
    job.listener().stage("sorting suffixes", -1);
    int[] sa = SuffixSorter.sort(Symbols.of(text), job.workers());

    // sa[0..top] is a stack of increasing values, in the part of the suffix array that has been
    // read. A value is popped by its next smaller value, and lies on top of its previous smaller
    // value.
    job.listener().stage("smaller values", -1);
    int[] psv = new int[n];
    int[] nsv = new int[n];
    int top = NONE;
    for (int rank = 0; rank <= n; rank++) {
      Interrupts.checkAt(rank);
      int suffix = rank < n ? sa[rank] : NONE;
      for (; top != NONE && sa[top] > suffix; top--) {
        nsv[sa[top]] = suffix;
        psv[sa[top]] = top > 0 ? sa[top - 1] : NONE;
      }
      if (rank < n) {
        sa[++top] = suffix;
      }
    }

    job.listener().stage("exact LZ", -1);
    long phrases = 0;
    for (int i = 0; i < n; Interrupts.checkAt(++phrases)) {
      int withPsv = commonPrefix(text, psv[i], i);
      int withNsv = commonPrefix(text, nsv[i], i);
      int length = Math.max(withPsv, withNsv);
      int source = withPsv > withNsv ? psv[i] : nsv[i];
      sink.accept(length == 0 ? text[i] & 0xff : source, length);
      i += Math.max(1, length);
    }
    return ParseResult.of(n, phrases);
  }

  private static int commonPrefix(byte[] text, int earlier, int i) {
    return earlier == NONE ? 0 : Bytes.matchLength(text, earlier, text, i, text.length - i);
  }
}
