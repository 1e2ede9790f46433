package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * A phrase that has reached the end of a block and may go on in the next. The bytes matched so far
 * are not kept. The range of suffixes that start with them says all that is needed to go on, so a
 * phrase of any length needs no buffer.
 */
final class OpenPhrase {
  private final ReferenceIndex index;
  // The phrase has length bytes so far, and the suffixes of ranks [firstRank, endRank) start with
  // it.
  private int firstRank;
  private int endRank;
  private int length;
  // A second result of bound: the most bytes of its pattern that any of these suffixes continues
  // with.
  private int longestMatch;

  OpenPhrase(ReferenceIndex index) {
    this.index = index;
    this.endRank = index.sa.length;
  }

  /**
   * Extends the phrase by the longest possible prefix of {@code text[from, to)}, and returns where
   * that prefix ends. If it ends before {@code to}, the phrase is complete and must only be
   * emitted.
   */
  int extend(byte[] text, int from, int to) {
    int first = bound(text, from, to - from, false);
    int gained = longestMatch;
    if (gained == to - from) {
      endRank = bound(text, from, gained, true);
    } else {
      first = bound(text, from, gained, false);
    }
    firstRank = first;
    length += gained;
    return from + gained;
  }

  /** Pushes the phrase into the sink, with its canonical source. */
  void emit(PhraseSink sink) throws IOException {
    sink.accept(index.sa[firstRank], length);
  }

  /**
   * Binary search among the phrase's suffixes, by what follows the phrase in each. The pattern is
   * the {@code size} bytes of {@code text} at {@code from}. Returns the first rank that does not
   * sort before the pattern; with {@code skipEqual}, the ranks that continue with the whole pattern
   * are passed too.
   */
  private int bound(byte[] text, int from, int size, boolean skipEqual) {
    int below = firstRank - 1;
    int above = endRank;
    int belowMatch = 0;
    int aboveMatch = 0;
    while (below + 1 < above) {
      int probe = (below + above) >>> 1;
      int position = index.sa[probe] + length;
      int match = index.match(position, text, from, size, Math.min(belowMatch, aboveMatch));
      if (match == size ? skipEqual : index.side(position, text, from, size, match) == 0) {
        below = probe;
        belowMatch = match;
      } else {
        above = probe;
        aboveMatch = match;
      }
    }
    longestMatch = Math.max(belowMatch, aboveMatch);
    return above;
  }
}
