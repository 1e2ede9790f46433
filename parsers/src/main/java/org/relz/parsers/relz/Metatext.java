package org.relz.parsers.relz;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.GreedyLz;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * The paper's string T': consecutive phrases of the text, each seen as one symbol, a metasymbol. It
 * also knows where each phrase starts in the text, to map a parse of T' back.
 */
final class Metatext implements Serializable {
  private final Symbols symbols;
  // Entry i is the position in the text of metasymbol i. One more entry is the end of the last.
  private final PositionList starts;

  private Metatext(Symbols symbols, PositionList starts) {
    this.symbols = symbols;
    this.starts = starts;
  }

  /**
   * Reads {@code count} phrases, the first of which is at {@code start} in the text, and numbers
   * them with the dictionary. The phrases must have canonical sources, so that two of them are
   * equal strings exactly when they are equal pairs.
   */
  static Metatext name(PhraseReader phrases, int count, long start, PhraseDictionary dictionary)
      throws IOException {
    int[] names = new int[count];
    PositionList starts = new PositionList(count + 1);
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

  /** Returns the position in the text at which the last metasymbol ends. */
  long end() {
    return starts.get(symbols.length());
  }

  /** Pushes {@code count} metasymbols from {@code first} on into the sink, as one copy of text. */
  void emitCopy(int first, int count, PhraseSink sink) throws IOException {
    long source = starts.get(first);
    sink.accept(source, starts.get(first + count) - source);
  }

  /** Pushes the LZ parse of the metasymbols into the sink, and returns its number of phrases. */
  long parseWithLz(int[] sa, Job job, PhraseSink sink) throws IOException {
    job.listener().stage("exact LZ of phrases", symbols.length());
    return GreedyLz.parse(symbols, sa, job, sink, PhraseSink.discard());
  }

  /**
   * Returns a sink that takes the phrases of this metatext, in order, and passes on phrases of the
   * text. A copy of several metasymbols becomes a copy of the text that they stand for. A phrase of
   * one metasymbol becomes the original phrase again.
   *
   * @param phrases the original phrases, one for each metasymbol, from the first on
   */
  PhraseSink mapBackToText(PhraseReader phrases, PhraseSink sink) {
    return (source, length) -> {
      for (long i = Math.max(1, length); i > 0; i--) {
        phrases.next();
      }
      if (length <= 1) {
        sink.accept(phrases.source(), phrases.length());
      } else {
        emitCopy((int) source, (int) length, sink);
      }
    };
  }

  int[] sortSuffixes(Job job) throws IOException {
    job.listener().stage("sorting phrases", -1);
    return SuffixSorter.sort(symbols, job.workers());
  }

  /**
   * A list of increasing 64-bit text positions in four bytes each. It stores the low 32 bits of
   * every position, and the few indices at which the high 32 bits go up.
   */
  static final class PositionList implements Serializable {
    private final int[] lowBits;
    // wraps[h] is the index of the first position that is at least (h + 1) * 2^32.
    private int[] wraps = new int[0];
    private int size;

    PositionList(int capacity) {
      this.lowBits = new int[capacity];
    }

    void add(long position) {
      while (wraps.length < position >>> 32) {
        wraps = Arrays.copyOf(wraps, wraps.length + 1);
        wraps[wraps.length - 1] = size;
      }
      lowBits[size++] = (int) position;
    }

    long get(int index) {
      // The high bits are the number of wraps at or before the index, found by binary search.
      int high = 0;
      for (int end = wraps.length; high < end; ) {
        int middle = (high + end) >>> 1;
        if (wraps[middle] <= index) {
          high = middle + 1;
        } else {
          end = middle;
        }
      }
      return ((long) high << 32) | Integer.toUnsignedLong(lowBits[index]);
    }
  }
}
