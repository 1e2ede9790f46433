package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** An input file that stays open while it is mapped, to tell whether it has been truncated. */
final class MappedFile implements Closeable {
  private final FileText text;
  private final FileChannel channel;

  MappedFile(FileText text) throws IOException {
    this.text = text;
    this.channel = FileChannel.open(text.file());
  }

  ByteBuffer map(long position, int size) throws IOException {
    try {
      return channel.map(FileChannel.MapMode.READ_ONLY, position, size);
    } catch (IOException e) {
      checkWhole(false);
      throw e;
    }
  }

  /** See {@link RandomAccessText#checkWhole}. */
  void checkWhole(boolean faulted) throws IOException {
    if (channel.size() < text.size()) {
      throw ChannelInput.becameShorter(text.file().toString());
    }
    if (faulted) {
      // The file has grown again since, or else its disk has failed.
      throw new IOException(text.file() + " became shorter or unreadable while it was read");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
