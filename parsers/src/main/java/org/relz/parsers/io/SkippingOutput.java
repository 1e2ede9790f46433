package org.relz.parsers.io;

import java.io.IOException;
import java.io.OutputStream;

/** Drops the first bytes written to it. */
public final class SkippingOutput extends BulkOutputStream {
  private final OutputStream out;
  private long toSkip;

  public SkippingOutput(OutputStream out, long toSkip) {
    this.out = out;
    this.toSkip = toSkip;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int skipped = (int) Math.min(toSkip, length);
    toSkip -= skipped;
    out.write(bytes, offset + skipped, length - skipped);
  }
}
