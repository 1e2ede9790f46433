package org.relz.codec.container;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Reads back what a decoder has written to a file, from the offset {@code start} on. The file is
 * not mapped, so that the system fetches only the bytes that are asked for.
 */
record WrittenFile(FileChannel file, long start) {
  private static final int SLICE = 1 << 18;

  void read(long position, byte[] into, int from, int count) throws IOException {
    for (int done = 0; done < count; ) {
      ByteBuffer slice = ByteBuffer.wrap(into, from + done, Math.min(SLICE, count - done));
      int read = file.read(slice, start + position + done);
      if (read < 0) {
        throw new EOFException("the decoded text became shorter while it was written");
      }
      done += read;
    }
  }
}
