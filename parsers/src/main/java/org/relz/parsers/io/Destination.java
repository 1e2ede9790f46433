package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where a {@link Decoder} writes, and reads back what it has written.
 *
 * @param out takes the decoded bytes
 * @param history a file in which the bytes written to {@code out} can be read
 * @param place a path on the same disk as {@code history}, for asking how much space is free
 * @param owned what to close with this destination, beside {@code history}
 */
public record Destination(OutputStream out, FileChannel history, Path place, Closeable owned)
    implements Closeable {
  /** Writes to a stream that stays the caller's to close, and to a temporary file. */
  public static Destination of(OutputStream out, Path tempDirectory) throws IOException {
    TempFile copy = new TempFile(tempDirectory);
    return new Destination(new Tee(copy, out), copy.channel(), tempDirectory, copy);
  }

  /**
   * Returns the free bytes on the disk. A file system that reports a size of 0, as ramfs does,
   * counts as unlimited.
   */
  long room() throws IOException {
    FileStore disk = Files.getFileStore(place);
    return disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
  }

  /** Returns this destination with another stream, which must pass its bytes on to {@link #out}. */
  public Destination through(OutputStream filter) {
    return new Destination(filter, history, place, owned);
  }

  @Override
  public void close() throws IOException {
    try (history) {
      owned.close();
    }
  }

  /** Writes to two streams, and closes neither. */
  private static final class Tee extends BulkOutputStream {
    private final OutputStream first;
    private final OutputStream second;

    Tee(OutputStream first, OutputStream second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      first.write(bytes, offset, length);
      second.write(bytes, offset, length);
    }
  }
}
