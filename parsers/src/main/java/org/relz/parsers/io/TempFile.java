package org.relz.parsers.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.LimitExceededException;

/**
 * An append-only temporary file. On POSIX systems only its owner may read it, and it loses its name
 * as it is opened, so nothing is left behind however the process ends.
 *
 * <p>Closing it empties it. Java cannot unmap a file, so a mapping would otherwise hold the disk
 * space until the next garbage collection. No mapping may be read after that.
 */
public final class TempFile extends BulkOutputStream {
  private final Path directory;
  private final FileChannel channel;
  // A second handle on the file, for emptying it, since an interrupt closes the channel. It is null
  // on systems other than POSIX, which cannot truncate a mapped file.
  private @Nullable RandomAccessFile eraser;

  public TempFile(Path directory) throws IOException {
    this.directory = directory;
    Path file = Files.createTempFile(directory, "relz-", ".tmp");
    try {
      FileSystem system = file.getFileSystem();
      if (system.equals(FileSystems.getDefault())
          && system.supportedFileAttributeViews().contains("posix")) {
        eraser = new RandomAccessFile(file.toFile(), "rw");
      }
      this.channel =
          FileChannel.open(
              file,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      Files.deleteIfExists(file);
      erase();
      throw e;
    }
  }

  /**
   * Refuses a text for which a folder must hold {@code count * width} bytes, if it has less room. A
   * file system that reports a size of 0, as ramfs does, counts as unlimited.
   */
  public static void requireRoom(Path directory, long count, int width, long textLength)
      throws IOException {
    FileStore disk = Files.getFileStore(directory);
    if (disk.getTotalSpace() > 0 && count > disk.getUsableSpace() / width) {
      throw new LimitExceededException(
          "a text of %s bytes needs more room in %s than the %s bytes that are free"
              .formatted(textLength, directory, disk.getUsableSpace()));
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      Streams.write(Channels.newOutputStream(channel), bytes, offset, offset + length);
    } catch (IOException e) {
      throw new IOException(
          "cannot write a temporary file in " + directory + ": " + e.getMessage(), e);
    }
  }

  /** Fills {@code into[from, from + count)} with what has been written at a position. */
  public void read(long position, byte[] into, int from, int count) throws IOException {
    InputStream in = new ChannelInput(channel, position + count, "a temporary file");
    in.skipNBytes(position);
    try {
      Streams.fill(in, into, from, from + count);
    } catch (IOException e) {
      throw new IOException(
          "cannot read a temporary file in " + directory + ": " + e.getMessage(), e);
    }
  }

  /** Opens what has been written so far. */
  public InputStream open() throws IOException {
    return new ChannelInput(channel, channel.size(), "a temporary file");
  }

  public FileChannel channel() {
    return channel;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      erase();
    }
  }

  private void erase() throws IOException {
    try (RandomAccessFile file = eraser) {
      eraser = null;
      if (file != null) {
        file.setLength(0);
      }
    }
  }
}
