package org.relz.parsers.adaptive.history;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Streams;

/** One block of the text, with what the steps of the method have found out about it so far. */
public final class Block {
  /** This many zero bytes follow the text, so that a k-gram can be hashed at any position. */
  public static final int PADDING = 64;

  /** The text, at {@code bytes[0, length)}. */
  public final byte[] bytes;

  /** The long copies that end in this block, from step 1. */
  public final Intervals copies = new Intervals();

  /** The matches around edits that are too short to be long copies, likewise. */
  public final Intervals editMatches = new Intervals();

  /** The block's new text, from the {@link BlockStore}. */
  public final NewRanges newRanges = new NewRanges();

  /** The position of {@code bytes[0]} in the text. */
  public long start;

  public int length;

  public Block(int size) {
    bytes = new byte[size + PADDING];
  }

  /** Fills the block from the stream. It comes out short only at the end of the text. */
  public void read(InputStream in, long position) throws IOException {
    begin(position, Streams.fill(in, bytes, 0, bytes.length - PADDING));
  }

  /**
   * Declares the first {@code count} bytes of the array to be the text at {@code position}, and
   * clears what was known about the block that the array held before.
   */
  public void begin(long position, int count) {
    start = position;
    length = count;
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    copies.clear();
    editMatches.clear();
    newRanges.clear();
  }

  /** Returns how many blocks of the text lie before this one. */
  public long number() {
    return start / (bytes.length - PADDING);
  }

  public long end() {
    return start + length;
  }

  public boolean isFull() {
    return length == bytes.length - PADDING;
  }
}
