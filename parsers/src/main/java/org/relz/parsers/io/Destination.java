package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a {@link Decoder} writes: a stream, and a file in which the same bytes turn up.
 *
 * @param place a path on the same disk as that file
 */
public record Destination(OutputStream out, FileChannel history, Path place, Closeable owned)
    implements Closeable {
  /** Writes to a stream that stays the caller's to close, and to a temporary file. */
  public static Destination of(OutputStream out, Path tempDirectory) throws IOException {
    TempFile copy = new TempFile(tempDirectory);
    return new Destination(new Tee(copy, out), copy.channel(), tempDirectory, copy);
  }

  /**
   * Returns the free bytes on the disk. One that claims no size at all, as ramfs does, has no
   * limit.
   */
  long room() throws IOException {
    FileStore disk = Files.getFileStore(place);
    return disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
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
