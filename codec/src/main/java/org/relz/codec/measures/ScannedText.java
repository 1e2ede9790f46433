package org.relz.codec.measures;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.IntStream;
import org.relz.parsers.ParseListener;
import org.relz.parsers.io.Streams;

/** Reads a text, and finds its length and its number of distinct bytes on the way. */
public final class ScannedText {
  static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final ParseListener listener;
  private final boolean[] occurs = new boolean[256];
  private long length;

  public ScannedText(InputStream in, ParseListener listener) {
    this.in = in;
    this.listener = listener;
  }

  /** Fills an array from an index on, as far as the text goes, and returns the index reached. */
  int fill(byte[] into, int from) throws IOException {
    int end = Streams.fill(in, into, from, into.length);
    for (int i = from; i < end; i++) {
      occurs[into[i] & 0xff] = true;
    }
    length += end - from;
    listener.progress(length);
    return end;
  }

  /** Reads whatever is left of the text, and returns this. */
  public ScannedText toEnd() throws IOException {
    copyRest(OutputStream.nullOutputStream());
    return this;
  }

  /** Reads whatever is left of the text, and writes it to a stream. */
  void copyRest(OutputStream out) throws IOException {
    byte[] buffer = new byte[BUFFER];
    int count;
    do {
      count = fill(buffer, 0);
      out.write(buffer, 0, count);
    } while (count == BUFFER);
  }

  /** Returns the number of bytes read so far. */
  public long length() {
    return length;
  }

  /** Returns the number of distinct bytes among them. */
  public int sigma() {
    return alphabet().length;
  }

  /** Returns those distinct bytes, in ascending order. */
  int[] alphabet() {
    return IntStream.range(0, occurs.length).filter(value -> occurs[value]).toArray();
  }
}
