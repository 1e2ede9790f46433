package org.relz.parsers.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads, through mappings, a file that grows by {@code step} bytes at a time.
 *
 * <p>Java cannot unmap, so mapping the whole file anew after each step would pile up mappings.
 * Instead, each complete gibibyte has one large mapping, and each step after the last such gibibyte
 * has a small one. A byte is therefore mapped at most twice.
 */
final class GrowingMapping {
  private static final int LARGE = 1 << 30;

  private final FileChannel file;
  private final int step;
  private final List<ByteBuffer> large = new ArrayList<>();
  private final List<ByteBuffer> small = new ArrayList<>();

  /** The step must be a power of two. */
  GrowingMapping(FileChannel file, int step) {
    this.file = file;
    this.step = step;
  }

  /**
   * Copies up to {@code count} bytes at {@code position} into an array, and returns how many.
   * {@code length} is how many bytes the file is known to have by now.
   */
  int read(long position, long length, byte[] into, int offset, int count) throws IOException {
    while (large.size() < length / LARGE) {
      large.add(file.map(FileChannel.MapMode.READ_ONLY, (long) large.size() * LARGE, LARGE));
      small.clear();
    }
    long base = (long) large.size() * LARGE;
    while (position >= base + (long) small.size() * step) {
      small.add(file.map(FileChannel.MapMode.READ_ONLY, base + (long) small.size() * step, step));
    }
    ByteBuffer piece =
        position < base
            ? large.get((int) (position / LARGE))
            : small.get((int) (position - base) / step);
    int from = (int) position & (piece.capacity() - 1);
    int copied = Math.min(count, piece.capacity() - from);
    piece.get(from, into, offset, copied);
    return copied;
  }
}
