package org.relz.frontend.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.relz.parsers.io.Streams;

/**
 * A stream whose errors name the file that was being written. It splits long writes, because the
 * JDK copies each write into native memory of the same size.
 */
public final class NamedOutput extends FilterOutputStream {
  private final String name;

  public NamedOutput(OutputStream out, String name) {
    super(out);
    this.name = name;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      Streams.write(out, bytes, offset, offset + length);
    } catch (IOException e) {
      String message = "cannot write " + name + ": " + e.getMessage();
      throw ClosedPipeException.explains(e)
          ? new ClosedPipeException(message, e)
          : new IOException(message, e);
    }
  }
}
