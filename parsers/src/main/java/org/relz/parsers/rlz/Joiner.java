package org.relz.parsers.rlz;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.LaneSearch;
import org.relz.parsers.run.Speculation;

/**
 * Follows the true parse through the speculative parses of consecutive blocks, as {@link
 * Speculation} explains, and pushes it into a sink. Positions count from the start of a block.
 */
final class Joiner implements Speculation.Steps {
  private final ReferenceIndex index;
  private final PhraseSink sink;
  // The phrase that has reached the end of the last block, and may go on in the next one.
  private @Nullable OpenPhrase openPhrase;
  private long phrases;
  private Block block;

  Joiner(ReferenceIndex index, PhraseSink sink) {
    this.index = index;
    this.sink = sink;
    this.block = new Block(index, 1, 0);
  }

  /** Continues the true parse to the end of a block. Blocks must come in text order. */
  void join(Block next) throws IOException {
    Speculation.join(this, enter(next), next.size);
  }

  /** Moves on to a block, completes the open phrase there, and returns where that ends. */
  int enter(Block next) throws IOException {
    block = next;
    return openPhrase == null ? 0 : extend(openPhrase, 0);
  }

  @Override
  public boolean has(long position) {
    return block.speculation.has((int) position);
  }

  @Override
  public long take(long position) throws IOException {
    int at = (int) position;
    return position + emit(block.speculation.source(at), block.speculation.length(at));
  }

  /** Ends the parse at the end of the last block, and returns the number of phrases. */
  long finish() throws IOException {
    closeOpenPhrase();
    return phrases;
  }

  /**
   * Searches for the phrase at a position, and returns where it ends. A match that reaches the end
   * of the block is not emitted, but becomes the open phrase.
   */
  @Override
  public long search(long start) throws IOException {
    int position = (int) start;
    LaneSearch search = block.search;
    search.set(0, position, block.size);
    search.run(1);
    if (position + search.length(0) < block.size) {
      return start + emit(search.source(0), search.length(0));
    }
    openPhrase = new OpenPhrase(index);
    return extend(openPhrase, position);
  }

  /** Extends the open phrase, emits it if it ends inside the block, and returns how far it got. */
  private int extend(OpenPhrase phrase, int from) throws IOException {
    int end = phrase.extend(block.text, from, block.size);
    if (end < block.size) {
      closeOpenPhrase();
    }
    return end;
  }

  private void closeOpenPhrase() throws IOException {
    if (openPhrase != null) {
      openPhrase.emit(sink);
      phrases++;
      openPhrase = null;
    }
  }

  /** Emits a phrase, and returns how many bytes it covers. */
  private int emit(int source, int length) throws IOException {
    sink.accept(source, length);
    phrases++;
    return Math.max(1, length);
  }

  /**
   * A phrase that has reached the end of a block and may go on in the next. The bytes matched so
   * far are not kept. The range of suffixes that start with them says all that is needed to go on,
   * so a phrase of any length needs no buffer.
   */
  private static final class OpenPhrase {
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
     * Extends the phrase by the longest possible prefix of {@code text[from, to)}, and returns
     * where that prefix ends. If it ends before {@code to}, the phrase is complete and must only be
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
     * sort before the pattern; with {@code skipEqual}, the ranks that continue with the whole
     * pattern are passed too.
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
}
