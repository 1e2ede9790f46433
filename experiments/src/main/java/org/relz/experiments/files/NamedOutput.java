package org.relz.experiments.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures say what was being written. It passes on long writes in slices. */
public final class NamedOutput extends FilterOutputStream {
  // The JDK stages each write in native memory of its full size.
  private static final int SLICE = 1 << 18;

  private final String name;

  public NamedOutput(OutputStream out, String name) {
    super(out);
    this.name = name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      for (int done = 0, step; done < length; done += step) {
        step = Math.min(SLICE, length - done);
        out.write(bytes, offset + done, step);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + name + ": " + e.getMessage(), e);
    }
  }
}
