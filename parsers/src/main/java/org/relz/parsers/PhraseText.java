package org.relz.parsers;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/**
 * The text that a parse spells, read at any offset and from any number of threads. It holds 16
 * bytes for each phrase. A byte takes as many steps as its {@linkplain ParseStatistics height}. A
 * long range never takes much longer than decoding up to its end, but may then use a temporary file
 * of that length, as {@link #open} does. A {@linkplain ParseOptions#withBidirectional
 * bidirectional} parse is instead decoded whole when it is opened.
 */
public interface PhraseText extends Text, Closeable {
  /** Returns n, the bytes of the text. */
  long size();

  /**
   * Fills {@code into[from, from + count)} with the text at an offset.
   *
   * @throws IndexOutOfBoundsException if the text or the array does not have that range
   */
  void read(long offset, byte[] into, int from, int count) throws IOException;

  /** Is like {@link #read}, for a range of any length, which goes to a stream. */
  void copy(long offset, long count, OutputStream out) throws IOException;
}
