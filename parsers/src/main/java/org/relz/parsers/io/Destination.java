package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Where a {@link Decoder} writes: a stream, and a file in which the same bytes turn up.
 *
 * @param place a path on the same disk as that file
 */
public record Destination(OutputStream out, FileChannel history, Path place, Closeable owned)
    implements Closeable {
  /** Opens a file, to replace what it held. */
  public static Destination of(Path file) throws IOException {
    OutputStream out = Streams.overwrite(file);
    try {
      return new Destination(out, FileChannel.open(file), file, out);
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  /** Writes to a stream that stays the caller's to close, and to a temporary file. */
  public static Destination of(OutputStream out, Path tempDirectory) throws IOException {
    TempFile copy = new TempFile(tempDirectory);
    return new Destination(new Tee(copy, out), copy.channel(), tempDirectory, copy);
  }

  /** Returns this destination behind a filter of its stream. */
  public Destination through(OutputStream filter) {
    return new Destination(filter, history, place, owned);
  }

  @Override
  public void close() throws IOException {
    try (history) {
      owned.close();
    }
  }
}
