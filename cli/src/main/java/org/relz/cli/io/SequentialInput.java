package org.relz.cli.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * A stream that is only ever read front to back. {@code FileInputStream} seeks in {@code skip},
 * {@code readNBytes} and {@code readAllBytes}, which fails on a pipe. Here they are those of {@code
 * InputStream}, which only read.
 */
public final class SequentialInput extends InputStream {
  private final InputStream in;

  public SequentialInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return in.read(into, offset, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
