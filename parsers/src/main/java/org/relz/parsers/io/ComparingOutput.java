package org.relz.parsers.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.relz.parsers.InvalidPhrasesException;

/** Checks that the bytes written to it are those of a text. */
public final class ComparingOutput extends BulkOutputStream {
  private final InputStream text;
  private long position;

  public ComparingOutput(InputStream text) {
    this.text = SequentialInput.borrowing(text);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    byte[] expected = text.readNBytes(length);
    int mismatch = Arrays.mismatch(expected, 0, expected.length, bytes, offset, offset + length);
    if (mismatch >= 0) {
      throw new InvalidPhrasesException(
          "the phrases differ from the text at byte " + (position + mismatch));
    }
    position += length;
  }

  /** Checks that the whole text was written. */
  public void finish() throws IOException {
    if (text.read() >= 0) {
      throw new InvalidPhrasesException(
          "the phrases end at byte " + position + ", before the text does");
    }
  }
}
