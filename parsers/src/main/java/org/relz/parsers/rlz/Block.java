package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.io.Streams;
import org.relz.parsers.lz.LaneSearch;
import org.relz.parsers.lz.SpeculativeParse;

/** A stretch of the text, with its speculative parse against the reference. Blocks are reused. */
final class Block {
  /** The memory for each byte of a block: the byte, up to one more for the cache, and the parse. */
  static final int MEMORY_PER_BYTE = 2 + SpeculativeParse.BYTES_PER_POSITION;

  final byte[] text;
  final SpeculativeParse speculation;
  final LaneSearch search;
  // How many bytes of text are in use.
  int size;

  Block(ReferenceIndex index, int lanes, int laneSize) {
    this.text = new byte[lanes * laneSize];
    this.speculation = new SpeculativeParse(lanes, laneSize);
    this.search = new RecentPhrases(new BatchSearch(index, text, lanes), text, lanes);
  }

  /** Replaces the text by the next bytes of the stream. */
  void read(InputStream in) throws IOException {
    size = Streams.fill(in, text, 0, text.length);
  }

  Block speculate() {
    speculation.speculate(size, search);
    return this;
  }
}
