package org.relz.frontend.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/**
 * A write failed because the reader of a pipe has gone, as {@code head} does when it has enough.
 */
public final class ClosedPipeException extends IOException {
  ClosedPipeException(String message, IOException cause) {
    super(message, cause);
  }

  /**
   * Tells whether a write failed because its pipe was closed. Java gives no error number, and the
   * message is in the user's language. So this writes to a pipe that it has closed on purpose, and
   * compares the two messages.
   */
  static boolean explains(IOException failure) {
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
