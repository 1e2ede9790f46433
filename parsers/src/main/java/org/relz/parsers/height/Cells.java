package org.relz.parsers.height;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.TempFile;

/**
 * An array of numbers that start as 0, and are written in any order. It lies on the heap if it fits
 * in an allowance, and otherwise in a mapped temporary file.
 */
final class Cells implements Closeable {
  // A page has 2^bits words. Those of a file are large, since mappings are limited.
  private static final int HEAP_PAGE_BITS = 15;
  private static final int FILE_PAGE_BITS = 27;

  private final int bits;
  private final long mask;
  private final int pageBits;
  private final @Nullable TempFile file;
  private LongBuffer[] pages;

  /** Makes {@code count} numbers of so many bits, which must be a power of two up to 64. */
  Cells(long count, int bits, long allowance, Path tempDirectory) throws IOException {
    this.bits = bits;
    mask = -1L >>> (Long.SIZE - bits);
    long words = count / (Long.SIZE / bits) + 1;
    boolean onHeap = words <= allowance / Long.BYTES;
    if (!onHeap) {
      TempFile.requireRoom(tempDirectory, words, Long.BYTES, count);
    }
    pageBits = onHeap ? HEAP_PAGE_BITS : FILE_PAGE_BITS;
    pages = new LongBuffer[Math.toIntExact(((words - 1) >>> pageBits) + 1)];
    file = onHeap ? null : new TempFile(tempDirectory);
    try {
      for (int page = 0; page < pages.length; page++) {
        int size = (int) Math.min(1 << pageBits, words - ((long) page << pageBits));
        pages[page] = file == null ? LongBuffer.allocate(size) : mapZeros(file, size);
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** The zeros are written first, so that a full disk causes an exception and not a fault. */
  private static LongBuffer mapZeros(TempFile file, int words) throws IOException {
    long start = file.channel().size();
    int bytes = words * Long.BYTES;
    byte[] zeros = new byte[1 << 16];
    for (int done = 0; done < bytes; done += zeros.length) {
      file.write(zeros, 0, Math.min(zeros.length, bytes - done));
    }
    return file.channel()
        .map(FileChannel.MapMode.READ_WRITE, start, bytes)
        .order(ByteOrder.nativeOrder())
        .asLongBuffer();
  }

  long get(long index) {
    long bit = index * bits;
    return (page(bit).get(word(bit)) >>> (bit & 63)) & mask;
  }

  /** Sets a number that is still 0, or that has this value already. */
  void set(long index, long value) {
    long bit = index * bits;
    page(bit).put(word(bit), page(bit).get(word(bit)) | (value << (bit & 63)));
  }

  private LongBuffer page(long bit) {
    return pages[(int) (bit >>> (6 + pageBits))];
  }

  private int word(long bit) {
    return (int) (bit >>> 6) & ((1 << pageBits) - 1);
  }

  @Override
  public void close() throws IOException {
    pages = new LongBuffer[0];
    if (file != null) {
      file.close();
    }
  }
}
