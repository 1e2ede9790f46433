package org.relz.parsers.rlz;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.LaneSearch;
import org.relz.parsers.lz.SpeculativeParse;

/**
 * Turns the speculative parses of consecutive blocks into the true parse, and pushes that into a
 * sink.
 *
 * <p>It moves through the text phrase by phrase. If a speculative phrase starts at its position, it
 * takes that phrase. If not, it searches for the phrase itself, until it meets the speculative
 * parse again. If the two never meet, as on some periodic texts, the text is just parsed twice.
 */
final class Joiner {
  /** Tells at which positions, counted from the start of a block, a speculative phrase starts. */
  interface PhraseStarts {
    boolean has(int position) throws IOException;
  }

  private final ReferenceIndex index;
  private final PhraseSink sink;
  // The phrase that has reached the end of the last block, and may go on in the next one.
  private @Nullable OpenPhrase openPhrase;
  private long phrases;

  Joiner(ReferenceIndex index, PhraseSink sink) {
    this.index = index;
    this.sink = sink;
  }

  /** Continues the true parse to the end of a block. Blocks must come in text order. */
  void join(Block block) throws IOException {
    SpeculativeParse speculation = block.speculation;
    PhraseStarts speculativeStarts = speculation::has;
    for (int position = enterBlock(block, speculativeStarts); position < block.size; ) {
      position += emit(speculation.source(position), speculation.length(position));
      position = searchUntilStart(speculativeStarts, block, position);
    }
  }

  /**
   * Continues the true parse into a block: completes the open phrase, and then searches until it
   * stands where a speculative phrase starts. Returns that position, or the block's size if there
   * is none.
   */
  int enterBlock(Block block, PhraseStarts speculativeStarts) throws IOException {
    return searchUntilStart(
        speculativeStarts, block, openPhrase == null ? 0 : extend(openPhrase, block, 0));
  }

  private int searchUntilStart(PhraseStarts speculativeStarts, Block block, int position)
      throws IOException {
    while (position < block.size && !speculativeStarts.has(position)) {
      position = parseOnePhrase(block, position);
    }
    return position;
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
  private int parseOnePhrase(Block block, int position) throws IOException {
    LaneSearch search = block.search;
    search.set(0, position, block.size);
    search.run(1);
    if (position + search.length(0) < block.size) {
      return position + emit(search.source(0), search.length(0));
    }
    openPhrase = new OpenPhrase(index);
    return extend(openPhrase, block, position);
  }

  /** Extends the open phrase, emits it if it ends inside the block, and returns how far it got. */
  private int extend(OpenPhrase phrase, Block block, int from) throws IOException {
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
}
