package org.relz.parsers.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Fills an empty file, and leaves a hole wherever it is given a long run of zeros. */
final class SparseOutput extends BulkOutputStream {
  // Zeros are looked for in stretches of this size, aligned in the file like the blocks of a disk.
  private static final int STRETCH = 1 << 14;
  private static final byte[] ZEROS = new byte[STRETCH];

  private final FileChannel file;
  private long position;
  private boolean endsInHole;

  SparseOutput(Path path) throws IOException {
    // The file is empty. Truncating it nonetheless would make ext4 flush it on close.
    file = FileChannel.open(path, StandardOpenOption.WRITE);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int unwritten = offset;
    int end = offset + length;
    for (int at = offset, size; at < end; at += size) {
      size = (int) Math.min(end - at, STRETCH - (position + at - unwritten) % STRETCH);
      if (Arrays.equals(bytes, at, at + size, ZEROS, 0, size)) {
        writeFully(bytes, unwritten, at);
        position += size;
        endsInHole = true;
        unwritten = at + size;
      }
    }
    writeFully(bytes, unwritten, end);
  }

  private void writeFully(byte[] bytes, int from, int to) throws IOException {
    for (int at = from; at < to; ) {
      int count =
          file.write(ByteBuffer.wrap(bytes, at, Math.min(Streams.SLICE, to - at)), position);
      at += count;
      position += count;
      endsInHole = false;
    }
  }

  /**
   * If the file ends in a hole, writes the hole's last zero, so that the file has its full length.
   */
  @Override
  public void flush() throws IOException {
    if (endsInHole) {
      position--;
      writeFully(ZEROS, 0, 1);
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
    }
  }
}
