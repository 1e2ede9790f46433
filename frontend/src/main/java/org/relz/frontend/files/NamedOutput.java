package org.relz.frontend.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.relz.parsers.io.Streams;

/**
 * A stream whose errors name the file that was being written. It splits long writes, because the
 * JDK copies each write into native memory of the same size.
 */
public final class NamedOutput extends FilterOutputStream {
  /** The reader of a pipe has gone, as {@code head} does when it has enough. */
  public static final class ClosedPipeException extends IOException {
    private ClosedPipeException(String message, IOException cause) {
      super(message, cause);
    }
  }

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
      throw meansClosedPipe(e) ? new ClosedPipeException(message, e) : new IOException(message, e);
    }
  }

  /**
   * Tells whether a write failed because its pipe was closed. Java gives no error number, and the
   * message is in the user's language. So this writes to a pipe that it has closed on purpose, and
   * compares the two messages.
   */
  private static boolean meansClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }
}
