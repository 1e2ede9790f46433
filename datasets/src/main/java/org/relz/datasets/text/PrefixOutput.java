package org.relz.datasets.text;

import java.io.IOException;
import java.io.OutputStream;
import org.relz.parsers.io.BulkOutputStream;

/** Passes on the first bytes, and then stops the writer by throwing {@link Full}. */
public final class PrefixOutput extends BulkOutputStream {
  /** Signals that the prefix is complete. It is not an error. */
  public static final class Full extends IOException {}

  private final OutputStream out;
  private long remaining;

  public PrefixOutput(OutputStream out, long length) {
    this.out = out;
    this.remaining = length;
  }

  public boolean isFull() {
    return remaining == 0;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int count = (int) Math.min(length, remaining);
    out.write(bytes, offset, count);
    remaining -= count;
    if (isFull()) {
      throw new Full();
    }
  }
}
