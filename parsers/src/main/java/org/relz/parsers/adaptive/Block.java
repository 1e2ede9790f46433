package org.relz.parsers.adaptive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Streams;

/** One block of the text, with what the steps of the method have found out about it so far. */
final class Block {
  /** Zero bytes after the text, so that a k-gram can be hashed at any position. */
  static final int PADDING = GramTable.LONGEST_GRAM;

  /** The text, at {@code bytes[0, length)}. */
  final byte[] bytes;

  /** The long copies that end in this block, from the {@link LongCopyFinder}. */
  final Intervals copies = new Intervals();

  /** The matches around edits that are too short to be long copies, likewise. */
  final Intervals editMatches = new Intervals();

  /** The block's new text, from the {@link BlockStore}. */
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

  /**
   * Declares the first {@code count} bytes of the array to be the text at {@code position}, and
   * clears what was known about the block that the array held before.
   */
  void begin(long position, int count) {
    start = position;
    length = count;
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    copies.clear();
    editMatches.clear();
    newRanges.clear();
  }

  long end() {
    return start + length;
  }

  boolean isFull() {
    return length == bytes.length - PADDING;
  }
}
