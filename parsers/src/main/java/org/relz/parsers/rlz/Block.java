package org.relz.parsers.rlz;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of text with a speculative parse. The text is cut into lanes, and each lane is parsed
 * as if a phrase began at its first byte. Every phrase found is the right one for its position;
 * what is open is whether the true parse comes by there.
 */
final class Block {
  /** The text, and a source and a length for a phrase at each byte. */
  static final int MEMORY_PER_BYTE = 9;

  final byte[] text;
  final int laneSize;
  final int size;
  // The phrases of a lane lie side by side, from the index at which the lane starts.
  final int[] sources;
  final int[] lengths;
  final int[] phrasesEnd;

  /** Takes over the arrays of a spent block, if they are large enough. */
  Block(byte[] text, int size, int laneSize, @Nullable Block spent) {
    this.text = text;
    this.size = size;
    this.laneSize = laneSize;
    boolean reuse = spent != null && spent.sources.length >= size;
    this.sources = spent != null && reuse ? spent.sources : new int[size];
    this.lengths = spent != null && reuse ? spent.lengths : new int[size];
    this.phrasesEnd = new int[(size + laneSize - 1) / laneSize];
  }

  int laneEnd(int lane) {
    return Math.min(size, (lane + 1) * laneSize);
  }

  /** Parses all lanes in lockstep, one phrase of each a round. */
  Block speculate(ReferenceIndex index) {
    int open = phrasesEnd.length;
    BatchSearch search = new BatchSearch(index, open);
    int[] lanes = new int[open];
    int[] positions = new int[open];
    for (int lane = 0; lane < open; lane++) {
      lanes[lane] = lane;
      positions[lane] = lane * laneSize;
      phrasesEnd[lane] = lane * laneSize;
    }
    while (open > 0) {
      open = round(search, lanes, positions, open);
    }
    return this;
  }

  private int round(BatchSearch search, int[] lanes, int[] positions, int open) {
    // A phrase may run through the next lane but no further, which keeps the work linear.
    for (int i = 0; i < open; i++) {
      search.set(i, positions[i], laneEnd(lanes[i] + 1));
    }
    search.run(text, open);
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int lane = lanes[i];
      int length = search.length(i);
      if (positions[i] + length == laneEnd(lane + 1)) {
        continue;
      }
      int slot = phrasesEnd[lane]++;
      sources[slot] = search.source(i, text);
      lengths[slot] = length;
      int next = positions[i] + Math.max(1, length);
      if (next < laneEnd(lane)) {
        lanes[stillOpen] = lane;
        positions[stillOpen++] = next;
      }
    }
    return stillOpen;
  }
}
