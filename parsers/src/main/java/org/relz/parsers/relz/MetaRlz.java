package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.suffix.Symbols;

/**
 * The RLZ step of one level of the recursion: greedy RLZ in which the symbols are phrases of the
 * level before, and the reference is a {@link Metatext}.
 *
 * <p>The input is read one phrase at a time. The suffixes of the reference that start with the
 * current match form a range of its suffix array, and each further phrase narrows that range by
 * binary search. When no suffix goes on with the next phrase, the match is emitted and a new one
 * begins.
 *
 * <p>A match is emitted as a phrase of the text: the {@code (source, length)} of the bytes that it
 * copies. Its source is canonical, namely that of the smallest suffix in the range, so equal
 * matches give equal pairs and the output can be the next level's input as it is. The paper instead
 * numbers the matches, which widens its alphabet by a bit at each level, and maps the numbers back
 * at the end.
 */
final class MetaRlz {
  private final Metatext reference;
  private final Symbols symbols;
  private final int[] sa;
  // The suffixes that start with symbol c have the ranks [bucketStarts[c], bucketStarts[c + 1]).
  private final int[] bucketStarts;
  // The second symbol of each suffix, by rank. Most matches end at their second symbol, and with
  // this table that search reads one array instead of two.
  private final int[] secondSymbols;
  private final PhraseSink sink;

  // The current match has this many metasymbols, and the suffixes that start with it have the ranks
  // [firstRank, endRank).
  private int matched;
  private int firstRank;
  private int endRank;
  // The input phrase with which the match began. It is emitted unchanged if the match gets no
  // longer.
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
    secondSymbols = new int[sa.length];
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      secondSymbols[rank] = symbolOf(rank, 1);
    }
  }

  /**
   * Parses all phrases that the reader has left. The dictionary must be the one that numbered the
   * metasymbols of the reference.
   */
  void parse(PhraseReader phrases, PhraseDictionary dictionary, ParseListener listener)
      throws IOException {
    int[] names = new int[PhraseBatch.CAPACITY];
    int[] scratch = new int[PhraseBatch.CAPACITY];
    long done = 0;
    for (PhraseBatch batch = new PhraseBatch(phrases, Long.MAX_VALUE, dictionary); batch.next(); ) {
      for (int i = 0; i < batch.size(); i++) {
        names[i] = dictionary.find(batch.keys[i]);
      }
      prefetch(names, batch.size(), scratch);
      for (int i = 0; i < batch.size(); i++) {
        accept(names[i], batch.sources[i], batch.lengths[i]);
      }
      done += batch.size();
      listener.progress(done);
    }
    endMatch();
  }

  /** Brings the start of each name's bucket, and the second symbol there, into the cache. */
  private void prefetch(int[] names, int count, int[] scratch) {
    for (int i = 0; i < count; i++) {
      scratch[i] = bucketStarts[Math.max(0, names[i])];
    }
    Symbols.gather(secondSymbols, 0, scratch, 0, count, scratch);
  }

  /**
   * Takes the next input phrase. Its {@code name} is its metasymbol, or -1 if the reference does
   * not contain the phrase, which is then passed on unchanged.
   */
  private void accept(int name, long source, long length) throws IOException {
    if (name >= 0 && matched > 0 && narrow(name)) {
      matched++;
      return;
    }
    endMatch();
    if (name < 0) {
      sink.accept(source, length);
      return;
    }
    matched = 1;
    firstRank = bucketStarts[name];
    endRank = bucketStarts[name + 1];
    firstSource = source;
    firstLength = length;
  }

  /**
   * Narrows the range to the suffixes in which {@code symbol} follows the match. If there are none,
   * it leaves the range as it is and returns false.
   */
  private boolean narrow(int symbol) {
    int first =
        symbolAfterMatch(firstRank) >= symbol ? firstRank : firstAtLeast(symbol, firstRank + 1);
    if (first == endRank || symbolAfterMatch(first) != symbol) {
      return false;
    }
    firstRank = first;
    endRank =
        symbolAfterMatch(endRank - 1) == symbol ? endRank : firstAtLeast(symbol + 1, firstRank + 1);
    return true;
  }

  /**
   * Returns the first rank in {@code [from, endRank)} at which {@code symbol} or a greater one
   * follows the match, or else {@code endRank}.
   */
  private int firstAtLeast(int symbol, int from) {
    for (int to = endRank; from < to; ) {
      int middle = (from + to) >>> 1;
      if (symbolAfterMatch(middle) < symbol) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private int symbolAfterMatch(int rank) {
    return matched == 1 ? secondSymbols[rank] : symbolOf(rank, matched);
  }

  /**
   * Returns the symbol at an offset of the suffix with this rank, or -1 if the suffix is too short.
   */
  private int symbolOf(int rank, int offset) {
    return offset < sa.length - sa[rank] ? symbols.at(sa[rank] + offset) : -1;
  }

  private void endMatch() throws IOException {
    if (matched == 1) {
      sink.accept(firstSource, firstLength);
    } else if (matched > 1) {
      reference.emitCopy(sa[firstRank], matched, sink);
    }
    matched = 0;
  }
}
