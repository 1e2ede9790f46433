package org.relz.parsers.rlz;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseSink;

/**
 * Walks the true parse through blocks in text order. Where it stands on the start of a speculative
 * phrase it takes that phrase, and elsewhere it searches. If the two parses never meet, as on some
 * periodic texts, the text is simply parsed twice.
 */
final class Joiner {
  private final ReferenceIndex index;
  private final PhraseSink sink;
  private final BatchSearch search;
  private @Nullable OpenPhrase open;
  private long phrases;

  Joiner(ReferenceIndex index, PhraseSink sink) {
    this.index = index;
    this.sink = sink;
    this.search = new BatchSearch(index, 1);
  }

  void join(Block block) throws IOException {
    int position = open == null ? 0 : extend(open, block, 0);
    for (int lane = 0; lane < block.lanes(); lane++) {
      position = joinLane(block, lane, position);
    }
  }

  /** Ends the parse at the end of the last block, and returns the number of phrases. */
  long finish() throws IOException {
    closeOpenPhrase();
    return phrases;
  }

  private int joinLane(Block block, int lane, int position) throws IOException {
    int slot = block.firstSlot(lane);
    int slotStart = lane * block.laneSize;
    int slotsEnd = block.slotsEnd[lane];
    while (position < block.laneEnd(lane)) {
      while (slot < slotsEnd && slotStart < position) {
        slotStart += Math.max(1, block.lengths[slot++]);
      }
      if (slot < slotsEnd && slotStart == position) {
        for (; slot < slotsEnd; slot++) {
          position += emit(block.sources[slot], block.lengths[slot]);
        }
      } else {
        position = searchAt(block, position);
      }
    }
    return position;
  }

  private int searchAt(Block block, int position) throws IOException {
    search.set(0, position, block.size);
    search.run(block.text, 1);
    if (position + search.length(0) < block.size) {
      return position + emit(search.source(0, block.text), search.length(0));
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
