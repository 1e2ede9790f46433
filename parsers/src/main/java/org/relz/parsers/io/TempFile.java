package org.relz.parsers.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * An append-only temporary file. On POSIX systems it loses its name as it is opened, so nothing is
 * left behind however the process ends.
 */
public final class TempFile extends OutputStream {
  private final Path directory;
  private final FileChannel channel;

  public TempFile(Path directory) throws IOException {
    this.directory = directory;
    this.channel =
        FileChannel.open(
            Files.createTempFile(directory, "relz-", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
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

  /** Opens what has been written so far. */
  public InputStream open() throws IOException {
    return new ChannelInput(channel, channel.size(), "a temporary file");
  }

  public FileChannel channel() {
    return channel;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
