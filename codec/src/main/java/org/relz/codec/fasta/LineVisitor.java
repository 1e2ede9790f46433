package org.relz.codec.fasta;

import java.io.IOException;

/**
 * Receives a text from front to back, without the letters of lines that are known to be sequence.
 */
public interface LineVisitor {
  /**
   * Tells whether the next lines must come as {@link #bytes} even if they are known as sequence.
   */
  boolean needsLetters();

  /** Takes bytes of which nothing is known. They may start and end anywhere in a line. */
  void bytes(byte[] bytes, int from, int to) throws IOException;

  /**
   * Takes {@code count} times {@code letters} visible ASCII characters, none of them '>', each time
   * followed by a line ending of so many bytes: 1 for LF, 2 for CRLF, and 0 for none.
   */
  void lines(int count, int letters, int endingBytes) throws IOException;
}
