package org.relz.parsers.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads parts one after another, and opens each when its turn comes. The JDK's {@code
 * SequenceInputStream} would open all the unread parts in order to close them.
 */
public abstract class JoinedInput<T> extends BulkInputStream {
  private final Iterator<? extends T> waiting;
  private @Nullable T part;
  private InputStream stream = nullInputStream();
  private long bytesOfPart;

  protected JoinedInput(List<? extends T> parts) {
    waiting = parts.iterator();
  }

  protected abstract InputStream open(T part) throws IOException;

  /** Is called when a part has been read to its end. */
  protected void ended(T part, long length) throws IOException {}

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    int count;
    while ((count = stream.read(into, offset, length)) < 0) {
      stream.close();
      if (part != null) {
        ended(part, bytesOfPart);
      }
      part = waiting.hasNext() ? waiting.next() : null;
      stream = part == null ? nullInputStream() : open(part);
      bytesOfPart = 0;
      if (part == null) {
        return -1;
      }
    }
    bytesOfPart += count;
    return count;
  }

  @Override
  public final void close() throws IOException {
    stream.close();
  }
}
