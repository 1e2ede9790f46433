package org.relz.datasets.text;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.relz.parsers.io.BulkOutputStream;

/** Passes on the first bytes, and then stops the writer by throwing {@link Full}. */
public final class PrefixOutput extends BulkOutputStream {
  /** Signals that the prefix is complete. It is not an error. */
  public static final class Full extends IOException {}

  private final OutputStream out;
  private long remaining;

  private PrefixOutput(OutputStream out, long length) {
    this.out = out;
    this.remaining = length;
  }

  /** Runs a writer until it ends or has written {@code length} bytes. */
  public static void write(OutputStream out, long length, IOConsumer<OutputStream> writer)
      throws IOException {
    PrefixOutput prefix = new PrefixOutput(out, length);
    try {
      writer.accept(prefix);
    } catch (Full full) {
      // When out is itself a prefix, as of a dataset that is made from this text, the exception
      // may come from there, and must then reach the call that made that prefix.
      if (prefix.remaining > 0) {
        throw full;
      }
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int count = (int) Math.min(length, remaining);
    out.write(bytes, offset, count);
    remaining -= count;
    if (remaining == 0) {
      throw new Full();
    }
  }
}
