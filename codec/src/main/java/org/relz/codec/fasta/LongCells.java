package org.relz.codec.fasta;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.TempFile;

/** A growing array of longs, at first zero: 8 MiB on the heap, and the rest in a mapped file. */
final class LongCells implements Closeable {
  private static final int PAGE_BITS = 17;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int PAGE_BYTES = PAGE * Long.BYTES;
  private static final int HEAP_PAGES = 8;
  // The file grows by this many pages at a time, since a process may have only so many mappings.
  private static final int PAGES_PER_MAPPING = 16;

  private final Path tempDirectory;
  private final List<LongBuffer> pages = new ArrayList<>();
  private @Nullable TempFile file;
  private long size;

  LongCells(Path tempDirectory) {
    this.tempDirectory = tempDirectory;
  }

  /** Adds cells, and returns the index of the first. */
  long add(long count) throws IOException {
    size += count;
    while (size > (long) pages.size() * PAGE) {
      if (pages.size() < HEAP_PAGES) {
        pages.add(LongBuffer.allocate(PAGE));
      } else {
        growFile();
      }
    }
    return size - count;
  }

  private void growFile() throws IOException {
    file = file == null ? new TempFile(tempDirectory) : file;
    long start = file.channel().size();
    // The zeros are written, so that a full disk is an exception here and not a fault later.
    byte[] zeros = new byte[PAGE_BYTES];
    for (int i = 0; i < PAGES_PER_MAPPING; i++) {
      file.write(zeros);
    }
    LongBuffer mapped =
        file.channel()
            .map(FileChannel.MapMode.READ_WRITE, start, (long) PAGES_PER_MAPPING * PAGE_BYTES)
            .order(ByteOrder.nativeOrder())
            .asLongBuffer();
    for (int i = 0; i < PAGES_PER_MAPPING; i++) {
      pages.add(mapped.slice(i * PAGE, PAGE));
    }
  }

  long get(long index) {
    return pages.get((int) (index >>> PAGE_BITS)).get((int) index & (PAGE - 1));
  }

  void set(long index, long value) {
    pages.get((int) (index >>> PAGE_BITS)).put((int) index & (PAGE - 1), value);
  }

  @Override
  public void close() throws IOException {
    pages.clear();
    if (file != null) {
      file.close();
    }
  }
}
