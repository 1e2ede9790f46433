package org.relz.codec.fasta;

import java.io.IOException;

/**
 * Receives a text from front to back. Lines that the layout knows to be letters come as counts
 * alone, so that their sequence need not be decoded.
 */
public interface LineVisitor {
  /**
   * Tells whether the next lines must come through {@link #bytes} even if they are known to be
   * letters.
   */
  boolean needsLetters();

  /** Takes bytes of which nothing is known. They may start and end anywhere in a line. */
  void bytes(byte[] bytes, int from, int to) throws IOException;

  /**
   * Takes {@code count} lines of {@code letters} visible ASCII characters each, none of them '>'.
   * No line is a comment.
   *
   * @param endingBytes the length of each line's ending, with any blanks before it; 0 for none
   */
  void lines(int count, int letters, int endingBytes) throws IOException;
}
