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
}
