package org.relz.parsers.relz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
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
  private final MetaIndex index;
  private final int[] bucketStarts;
  private final int[] secondSymbols;
  private final PhraseBatch batch;
  private final PhraseSink sink;
  private final int[] names = new int[PhraseBatch.CAPACITY];
  private final int[] scratch = new int[PhraseBatch.CAPACITY];
  private long textLength;

  // The current match has this many metasymbols, and the suffixes that start with it have the ranks
  // [firstRank, endRank).
  private int matched;
  private int firstRank;
  private int endRank;
  // The input phrase with which the match began. It is emitted unchanged if the match gets no
  // longer.
  private long firstSource;
  private long firstLength;

  MetaRlz(MetaIndex index, PhraseReader phrases, PhraseSink sink) {
    this.index = index;
    this.bucketStarts = index.bucketStarts;
    this.secondSymbols = index.secondSymbols;
    this.batch = new PhraseBatch(phrases, Long.MAX_VALUE, index.dictionary);
    this.sink = sink;
  }

  /**
   * Takes the next batch of input phrases, or returns false if there is none. The latest match
   * stays open, since it may go on.
   */
  boolean parseBatch() throws IOException {
    if (!batch.next()) {
      return false;
    }
    for (int i = 0; i < batch.size(); i++) {
      names[i] = index.dictionary.find(batch.keys[i]);
    }
    prefetch(batch.size());
    for (int i = 0; i < batch.size(); i++) {
      accept(names[i], batch.sources[i], batch.lengths[i]);
      textLength += Math.max(1, batch.lengths[i]);
    }
    return true;
  }

  /** Returns the bytes of text that the input so far stands for. */
  long textLength() {
    return textLength;
  }

  /** Brings the start of each name's bucket, and the second symbol there, into the cache. */
  private void prefetch(int count) {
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
    return matched == 1 ? secondSymbols[rank] : index.symbolOf(rank, matched);
  }

  /** Emits the open match, if there is one. */
  void endMatch() throws IOException {
    if (matched == 1) {
      sink.accept(firstSource, firstLength);
    } else if (matched > 1) {
      index.reference.emitCopy(index.sa[firstRank], matched, sink);
    }
    matched = 0;
  }
}
