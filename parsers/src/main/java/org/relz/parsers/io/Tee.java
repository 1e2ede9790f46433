package org.relz.parsers.io;

import java.io.IOException;
import java.io.OutputStream;

/** Writes to two streams, and closes neither. */
final class Tee extends BulkOutputStream {
  private final OutputStream first;
  private final OutputStream second;

  Tee(OutputStream first, OutputStream second) {
    this.first = first;
    this.second = second;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    first.write(bytes, offset, length);
    second.write(bytes, offset, length);
  }
}
