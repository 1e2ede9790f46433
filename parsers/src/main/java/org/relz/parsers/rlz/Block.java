package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.io.Streams;

/**
 * A stretch of text with a speculative parse. The text is cut into lanes, and each lane is parsed
 * as if a phrase began at its first byte. Every phrase found is the right one for its position;
 * what is open is whether the true parse comes by there.
 */
final class Block {
  /** The text, and a source and a length for every second byte. */
  static final int MEMORY_PER_BYTE = 4;

  // A lane goes on for a few phrases past its end, by when it has mostly met the next lane's parse.
  private static final int OVERRUN = 3;

  final byte[] text;
  final int laneSize;
  int size;
  // The phrases of a lane lie side by side. A lane with more than fit leaves them to the joiner.
  int[] sources = new int[0];
  char[] lengths = new char[0];
  final int[] slotsEnd;

  /** The lane size must be below 2^15, so that the length of a phrase fits in a char. */
  Block(int lanes, int laneSize) {
    this.text = new byte[lanes * laneSize];
    this.laneSize = laneSize;
    this.slotsEnd = new int[lanes];
  }

  /** Replaces the text by the next bytes of the stream. */
  void read(InputStream in) throws IOException {
    size = Streams.fill(in, text, 0, text.length);
    if (sources.length < firstSlot(lanes())) {
      sources = new int[firstSlot(lanes())];
      lengths = new char[sources.length];
    }
  }

  int lanes() {
    return (size + laneSize - 1) / laneSize;
  }

  int laneEnd(int lane) {
    return Math.min(size, (lane + 1) * laneSize);
  }

  int firstSlot(int lane) {
    return lane * (laneSize / 2 + OVERRUN);
  }

  /** Parses all lanes in lockstep, one phrase of each a round. */
  Block speculate(ReferenceIndex index) {
    int open = lanes();
    BatchSearch search = new BatchSearch(index, open);
    int[] lanes = new int[open];
    int[] positions = new int[open];
    int[] overruns = new int[open];
    for (int lane = 0; lane < open; lane++) {
      lanes[lane] = lane;
      positions[lane] = lane * laneSize;
      slotsEnd[lane] = firstSlot(lane);
    }
    while (open > 0) {
      // A phrase may run through the next lane but no further, which keeps the work linear.
      for (int i = 0; i < open; i++) {
        search.set(i, positions[i], laneEnd(lanes[i] + 1));
      }
      search.run(text, open);
      open = record(search, lanes, positions, overruns, open);
    }
    return this;
  }

  private int record(BatchSearch search, int[] lanes, int[] positions, int[] overruns, int open) {
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int lane = lanes[i];
      int next = positions[i] + Math.max(1, search.length(i));
      if (next == laneEnd(lane + 1)) {
        continue;
      }
      int slot = slotsEnd[lane]++;
      sources[slot] = search.source(i, text);
      lengths[slot] = (char) search.length(i);
      if (slot + 1 < firstSlot(lane + 1) && (next < laneEnd(lane) || overruns[lane]++ < OVERRUN)) {
        lanes[stillOpen] = lane;
        positions[stillOpen++] = next;
      }
    }
    return stillOpen;
  }
}
