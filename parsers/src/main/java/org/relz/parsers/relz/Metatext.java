package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.GreedyLz;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/** A run of phrases seen as a string of metasymbols, with the way back to the text. */
final class Metatext {
  private final Symbols symbols;
  private final Starts starts;

  private Metatext(Symbols symbols, Starts starts) {
    this.symbols = symbols;
    this.starts = starts;
  }

  /**
   * Names {@code count} phrases that begin at {@code start} in the text. Their sources are
   * canonical, so equal pairs get equal metasymbols and nothing else does.
   */
  static Metatext name(PhraseReader phrases, int count, long start, PhraseDictionary dictionary)
      throws IOException {
    int[] names = new int[count];
    Starts starts = new Starts(count + 1);
    long position = start;
    int named = 0;
    for (PhraseBatch batch = new PhraseBatch(phrases, count, dictionary); batch.next(); ) {
      for (int i = 0; i < batch.size(); i++) {
        names[named++] = dictionary.intern(batch.keys[i]);
        starts.add(position);
        position += Math.max(1, batch.lengths[i]);
      }
    }
    starts.add(position);
    return new Metatext(Symbols.of(names, 0, count, dictionary.size()), starts);
  }

  Symbols symbols() {
    return symbols;
  }

  /** Pushes {@code count} metasymbols from {@code first} on into the sink, as one copy of text. */
  void emitCopy(int first, int count, PhraseSink sink) throws IOException {
    long source = starts.get(first);
    sink.accept(source, starts.get(first + count) - source);
  }

  /**
   * Parses the metasymbols by exact LZ, maps the result back to the text, and returns its size. A
   * lone metasymbol becomes the phrase that it stands for, which {@code phrases} supplies in step.
   */
  long parse(int[] sa, PhraseReader phrases, Job job, PhraseSink sink) throws IOException {
    job.listener().stage("exact LZ of phrases", symbols.length());
    return GreedyLz.parse(
        symbols,
        sa,
        job,
        (source, length) -> {
          for (long i = Math.max(1, length); i > 0; i--) {
            phrases.next();
          }
          if (length <= 1) {
            sink.accept(phrases.source(), phrases.length());
          } else {
            emitCopy((int) source, (int) length, sink);
          }
        },
        PhraseSink.discard());
  }

  int[] sortSuffixes(Job job) throws IOException {
    job.listener().stage("sorting phrases", -1);
    return SuffixSorter.sort(symbols, job.workers());
  }
}
