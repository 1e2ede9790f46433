package org.relz.parsers.height;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.TempFile;

/**
 * Bytes that grow at their end, and are read anywhere. They lie in pages: on the heap up to an
 * allowance, and from there on in a mapped temporary file. Only the last page is ever written. Any
 * number of threads may read while none appends.
 */
final class GrowingBytes implements Closeable {
  private static final int SMALLEST_PAGE_BITS = 20;
  private static final int LARGEST_PAGE_BITS = 28;
  // Pages are large enough that there are at most 2^COUNT_BITS, since mappings are limited.
  private static final int COUNT_BITS = 13;

  private final Path tempDirectory;
  private final long allowance;
  private final int pageBits;
  private final int page;
  private ByteBuffer[] pages = {wrap(new byte[1 << 8])};
  private @Nullable TempFile file;
  private long size;

  GrowingBytes(long expectedSize, long allowance, Path tempDirectory) {
    this.tempDirectory = tempDirectory;
    this.allowance = allowance;
    int sizeBits = Long.SIZE - Long.numberOfLeadingZeros(expectedSize);
    pageBits = Math.max(SMALLEST_PAGE_BITS, Math.min(LARGEST_PAGE_BITS, sizeBits - COUNT_BITS));
    page = 1 << pageBits;
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  long size() {
    return size;
  }

  void append(byte[] bytes, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      int last = (int) (size >>> pageBits);
      int offset = (int) size & (page - 1);
      count = Math.min(length - done, page - offset);
      if (offset + count > pages[last].capacity()) {
        pages[last] =
            wrap(Arrays.copyOf(pages[last].array(), Math.min(page, 2 * (offset + count))));
      }
      System.arraycopy(bytes, done, pages[last].array(), offset, count);
      size += count;
      if (offset + count == page) {
        startPageAfter(last);
      }
    }
  }

  private void startPageAfter(int full) throws IOException {
    pages = full + 1 < pages.length ? pages : Arrays.copyOf(pages, 2 * pages.length);
    if (size + page <= allowance) {
      pages[full + 1] = wrap(new byte[page]);
      return;
    }
    file = file == null ? new TempFile(tempDirectory) : file;
    long start = file.channel().size();
    file.write(pages[full].array());
    pages[full + 1] = pages[full];
    pages[full] =
        file.channel()
            .map(FileChannel.MapMode.READ_ONLY, start, page)
            .order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the little-endian long at a multiple of 8. */
  long word(long position) {
    return pages[(int) (position >>> pageBits)].getLong((int) position & (page - 1));
  }

  void read(long position, byte[] into, int from, int length) {
    for (int done = 0, count; done < length; done += count) {
      int offset = (int) (position + done) & (page - 1);
      count = Math.min(length - done, page - offset);
      pages[(int) ((position + done) >>> pageBits)].get(offset, into, from + done, count);
    }
  }

  @Override
  public void close() throws IOException {
    pages = new ByteBuffer[0];
    if (file != null) {
      file.close();
    }
  }
}
