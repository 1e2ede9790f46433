package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.io.Streams;

/** A stretch of the text, and what the stages have found out about it so far. */
final class Block {
  /** Zero bytes after the text, so that a k-gram can be hashed at any position. */
  static final int PADDING = GramTable.LONGEST_GRAM;

  /** The text, at {@code bytes[0, length)}. */
  final byte[] bytes;

  /** The long copies that end in this block, from the {@link LongCopyFinder}. */
  final Copies copies = new Copies();

  /** The parts that no long copy covers, from the {@link History}. */
  final NewRanges newRanges = new NewRanges();

  /** The position of {@code bytes[0]} in the text. */
  long start;

  int length;

  Block(int size) {
    bytes = new byte[size + PADDING];
  }

  /** Fills the block from the stream. It comes out short only at the end of the text. */
  void read(InputStream in, long position) throws IOException {
    begin(position, Streams.fill(in, bytes, 0, bytes.length - PADDING));
  }

  /** Makes the first so many bytes the text at a position, about which nothing is known yet. */
  void begin(long position, int count) {
    start = position;
    length = count;
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    copies.clear();
    newRanges.clear();
  }

  long end() {
    return start + length;
  }

  boolean isFull() {
    return length == bytes.length - PADDING;
  }
}
