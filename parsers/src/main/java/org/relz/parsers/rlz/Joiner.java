package org.relz.parsers.rlz;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.Guesses;
import org.relz.parsers.lz.Search;

/**
 * Walks the true parse through blocks in text order. Where it stands on the start of a speculative
 * phrase it takes that phrase, and elsewhere it searches. If the two parses never meet, as on some
 * periodic texts, the text is simply parsed twice.
 */
final class Joiner {
  /** Says where in a block a speculative phrase starts. */
  interface Known {
    boolean has(int position) throws IOException;
  }

  private final ReferenceIndex index;
  private final PhraseSink sink;
  private @Nullable OpenPhrase open;
  private long phrases;

  Joiner(ReferenceIndex index, PhraseSink sink) {
    this.index = index;
    this.sink = sink;
  }

  void join(Block block) throws IOException {
    Guesses guesses = block.guesses;
    Known known = guesses::has;
    for (int position = approach(block, known); position < block.size; ) {
      position += emit(guesses.source(position), guesses.length(position));
      position = searchUntil(known, block, position);
    }
  }

  /**
   * Goes on into a block, up to the first known start. Returns that position, or the block's size.
   */
  int approach(Block block, Known known) throws IOException {
    return searchUntil(known, block, open == null ? 0 : extend(open, block, 0));
  }

  private int searchUntil(Known known, Block block, int position) throws IOException {
    while (position < block.size && !known.has(position)) {
      position = searchAt(block, position);
    }
    return position;
  }

  /** Ends the parse at the end of the last block, and returns the number of phrases. */
  long finish() throws IOException {
    closeOpenPhrase();
    return phrases;
  }

  private int searchAt(Block block, int position) throws IOException {
    Search search = block.search;
    search.set(0, position, block.size);
    search.run(1);
    if (position + search.length(0) < block.size) {
      return position + emit(search.source(0), search.length(0));
    }
    open = new OpenPhrase(index);
    return extend(open, block, position);
  }

  private int extend(OpenPhrase phrase, Block block, int from) throws IOException {
    int end = phrase.extend(block.text, from, block.size);
    if (end < block.size) {
      closeOpenPhrase();
    }
    return end;
  }

  private void closeOpenPhrase() throws IOException {
    if (open != null) {
      open.emit(sink);
      phrases++;
      open = null;
    }
  }

  private int emit(int source, int length) throws IOException {
    sink.accept(source, length);
    phrases++;
    return Math.max(1, length);
  }
}
