package org.relz.parsers.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Reads the first {@code end} bytes of a file. It keeps its own position, so that several readers
 * can share one channel.
 */
class ChannelInput extends BulkInputStream {
  private final FileChannel channel;
  private final long end;
  private final String name;
  private long position;

  ChannelInput(FileChannel channel, long end, String name) {
    this.channel = channel;
    this.end = end;
    this.name = name;
  }

  static EOFException becameShorter(String name) {
    return new EOFException(name + " became shorter while it was read");
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == end) {
      return length == 0 ? 0 : -1;
    }
    int wanted = (int) Math.min(Math.min(length, Streams.SLICE), end - position);
    int count = channel.read(ByteBuffer.wrap(into, offset, wanted), position);
    if (count < 0) {
      throw becameShorter(name);
    }
    position += count;
    return count;
  }

  @Override
  public long skip(long count) {
    long skipped = Math.max(0, Math.min(count, end - position));
    position += skipped;
    return skipped;
  }
}
