package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.io.Streams;
import org.relz.parsers.lz.Guesses;
import org.relz.parsers.lz.Search;

/** A stretch of text with a speculative parse against the reference. */
final class Block {
  /** The text, the recent phrases and the guesses. */
  static final int MEMORY_PER_BYTE = 2 + Guesses.BYTES_PER_POSITION;

  final byte[] text;
  final Guesses guesses;
  final Search search;
  int size;

  Block(ReferenceIndex index, int lanes, int laneSize) {
    this.text = new byte[lanes * laneSize];
    this.guesses = new Guesses(lanes, laneSize);
    this.search = new RecentPhrases(new BatchSearch(index, text, lanes), text, lanes);
  }

  /** Replaces the text by the next bytes of the stream. */
  void read(InputStream in) throws IOException {
    size = Streams.fill(in, text, 0, text.length);
  }

  Block speculate() {
    guesses.speculate(size, search);
    return this;
  }
}
