package org.relz.cli.archive;

import java.io.IOException;
import java.io.OutputStream;
import org.relz.parsers.io.BulkOutputStream;

/** Breaks the bytes written to it into lines of one width. */
final class WrappedLines extends BulkOutputStream {
  private final OutputStream out;
  private final int width;
  private int column;

  WrappedLines(OutputStream out, int width) {
    this.out = out;
    this.width = width;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      count = Math.min(length - done, width - column);
      out.write(bytes, offset + done, count);
      column += count;
      if (column == width) {
        endLine();
      }
    }
  }

  /** Ends the current line, unless it is empty. */
  void endLine() throws IOException {
    if (column > 0) {
      out.write('\n');
      column = 0;
    }
  }
}
