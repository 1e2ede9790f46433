package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * A phrase that runs on from one block of text into the next. The suffixes that start with the part
 * matched so far stand in for that part, so a phrase of any length needs no buffer.
 */
final class OpenPhrase {
  private final ReferenceIndex index;
  private int firstRank;
  private int endRank;
  private int length;
  private int longestMatch;

  OpenPhrase(ReferenceIndex index) {
    this.index = index;
    this.endRank = index.sa.length;
  }

  /** Extends the phrase as far into {@code text[from, to)} as it goes, and returns that point. */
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

  /** Pushes the phrase into the sink, with the canonical source of {@link BatchSearch}. */
  void emit(PhraseSink sink) throws IOException {
    sink.accept(index.sa[firstRank], length);
  }

  /** Returns the first rank that continues with the pattern, or the first one past all that do. */
  private int bound(byte[] text, int from, int size, boolean past) {
    int below = firstRank - 1;
    int above = endRank;
    int belowMatch = 0;
    int aboveMatch = 0;
    while (below + 1 < above) {
      int probe = (below + above) >>> 1;
      int position = index.sa[probe] + length;
      int match = index.match(position, text, from, size, Math.min(belowMatch, aboveMatch));
      if (match == size ? past : index.side(position, text, from, size, match) == 0) {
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
