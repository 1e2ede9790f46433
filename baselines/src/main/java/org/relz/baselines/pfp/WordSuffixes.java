package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Dictionary;
import org.relz.parsers.pfp.Orders;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * The suffix array of the dictionary, which finds the matches that end within a tail. Words lie in
 * the order of their first occurrences, so what comes earlier in the dictionary also does in the
 * text.
 */
final class WordSuffixes {
  private final Dictionary dictionary;
  private final int[] sa;
  private final int[] ranks;
  private final Minima minima;

  WordSuffixes(Dictionary dictionary, Workers workers) throws IOException {
    this.dictionary = dictionary;
    sa = SuffixSorter.sort(Symbols.of(dictionary.bytes), workers);
    ranks = Orders.inverse(sa, workers);
    // A match that starts in the trigger at a word's end would run on into an unrelated word. Such
    // suffixes get a value that is never the smaller one; their bytes also start the next chunk.
    for (int word = 1; word < dictionary.words(); word++) {
      for (int back = 1; back <= Chunks.TRIGGER_LENGTH; back++) {
        sa[ranks[dictionary.start(word) - back]] = Integer.MAX_VALUE;
      }
    }
    minima = new Minima(sa, workers);
  }

  /** Returns the rank of each word in lexicographic order. */
  int[] wordRanks() {
    long[] order = new long[dictionary.words()];
    Arrays.setAll(order, word -> (long) ranks[dictionary.start(word)] << 32 | word);
    Arrays.sort(order);
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[(int) order[place]] = place;
    }
    return places;
  }

  /**
   * Finds the longest earlier match of the {@code limit} bytes at an offset, which lie within a
   * tail. The source is an offset in the dictionary. As in KKP, the candidates are the previous and
   * the next smaller value in the suffix array.
   */
  void findEarlierMatch(int offset, int limit, Match match) {
    int previous = minima.previousBelow(ranks[offset], offset);
    int next = minima.nextBelow(ranks[offset], offset);
    int withPrevious = matchLength(previous, offset, limit);
    int withNext = matchLength(next, offset, limit);
    int best = withPrevious >= withNext ? previous : next;
    match.source = best < 0 ? 0 : sa[best];
    match.length = Math.max(withPrevious, withNext);
  }

  private int matchLength(int rank, int offset, int limit) {
    byte[] bytes = dictionary.bytes;
    return rank < 0 ? 0 : Bytes.matchLength(bytes, sa[rank], bytes, offset, limit);
  }
}
