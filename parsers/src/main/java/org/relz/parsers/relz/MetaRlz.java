package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.suffix.Symbols;

/**
 * Greedy RLZ of a stream of phrases against a reference of metasymbols.
 *
 * <p>A match goes out as the piece of text that it copies, taken from the smallest suffix that
 * starts with it. Equal matches thus get equal pairs, so the output can be the next level's input
 * as it is. Where the paper's alphabet gains a bit a level, ours stays pairs of text positions, and
 * nothing is left to map back at the end.
 */
final class MetaRlz {
  private final Metatext reference;
  private final Symbols symbols;
  private final int[] sa;
  private final int[] bucketStarts;
  // The second symbol of each suffix, by rank: most matches end there, after one short search.
  private final int[] seconds;
  private final PhraseSink sink;

  // The match so far: its length, the suffixes that start with it, and its first phrase.
  private int depth;
  private int low;
  private int high;
  private long firstSource;
  private long firstLength;

  MetaRlz(Metatext reference, int[] sa, PhraseSink sink) {
    this.reference = reference;
    this.symbols = reference.symbols();
    this.sa = sa;
    this.sink = sink;
    bucketStarts = new int[symbols.alphabetSize() + 1];
    for (int i = 0; i < sa.length; i++) {
      Interrupts.checkAt(i);
      bucketStarts[symbols.at(i) + 1]++;
    }
    for (int symbol = 1; symbol < bucketStarts.length; symbol++) {
      bucketStarts[symbol] += bucketStarts[symbol - 1];
    }
    seconds = new int[sa.length];
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      seconds[rank] = symbolOf(rank, 1);
    }
  }

  /** Parses all remaining phrases. The dictionary is the one that named the reference. */
  void parse(PhraseReader phrases, PhraseDictionary dictionary, ParseListener listener)
      throws IOException {
    int[] names = new int[PhraseBatch.CAPACITY];
    int[] scratch = new int[PhraseBatch.CAPACITY];
    long done = 0;
    for (PhraseBatch batch = new PhraseBatch(phrases, Long.MAX_VALUE, dictionary); batch.next(); ) {
      for (int i = 0; i < batch.size(); i++) {
        names[i] = dictionary.find(batch.keys[i]);
      }
      readAhead(names, batch.size(), scratch);
      for (int i = 0; i < batch.size(); i++) {
        accept(names[i], batch.sources[i], batch.lengths[i]);
      }
      done += batch.size();
      listener.progress(done);
    }
    endMatch();
  }

  private void readAhead(int[] names, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = bucketStarts[Math.max(0, names[i])];
    }
    Symbols.gather(seconds, 0, scratch, 0, count, scratch);
  }

  private void accept(int name, long source, long length) throws IOException {
    if (name >= 0 && depth > 0 && narrow(name)) {
      depth++;
      return;
    }
    endMatch();
    if (name < 0) {
      sink.accept(source, length);
      return;
    }
    depth = 1;
    low = bucketStarts[name];
    high = bucketStarts[name + 1];
    firstSource = source;
    firstLength = length;
  }

  /** Keeps the suffixes that go on with the symbol, unless there are none. */
  private boolean narrow(int symbol) {
    int first = next(low) >= symbol ? low : firstAtLeast(symbol, low + 1);
    if (first == high || next(first) != symbol) {
      return false;
    }
    low = first;
    high = next(high - 1) == symbol ? high : firstAtLeast(symbol + 1, low + 1);
    return true;
  }

  private int firstAtLeast(int symbol, int from) {
    for (int to = high; from < to; ) {
      int middle = (from + to) >>> 1;
      if (next(middle) < symbol) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private int next(int rank) {
    return depth == 1 ? seconds[rank] : symbolOf(rank, depth);
  }

  private int symbolOf(int rank, int offset) {
    return offset < sa.length - sa[rank] ? symbols.at(sa[rank] + offset) : -1;
  }

  private void endMatch() throws IOException {
    if (depth == 1) {
      sink.accept(firstSource, firstLength);
    } else if (depth > 1) {
      reference.emitCopy(sa[low], depth, sink);
    }
    depth = 0;
  }
}
