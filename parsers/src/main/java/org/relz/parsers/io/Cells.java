package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing array of numbers that start as 0, and are written in any order. It lies in pages: on
 * the heap up to an allowance, and from there on in a mapped temporary file.
 */
public final class Cells implements Closeable {
  // A page has 2^bits words, and is larger if that keeps the number of pages near 2^COUNT_BITS.
  private static final int LEAST_PAGE_BITS = 15;
  private static final int COUNT_BITS = 14;
  // The words by which the file grows at a time. A process may have only so many mappings.
  private static final int SMALLEST_MAPPING = 1 << 21;
  private static final int LARGEST_MAPPING_BITS = 27;

  private final int bits;
  private final long mask;
  private final int pageBits;
  private final long allowance;
  private final Path tempDirectory;
  private final List<LongBuffer> pages = new ArrayList<>();
  private @Nullable TempFile file;
  private long size;

  /** Makes {@code count} numbers of so many bits, which must be a power of two up to 64. */
  public Cells(long count, int bits, long allowance, Path tempDirectory) throws IOException {
    this.bits = bits;
    this.allowance = allowance;
    this.tempDirectory = tempDirectory;
    mask = -1L >>> (Long.SIZE - bits);
    long words = words(count);
    if (words > allowance / Long.BYTES) {
      TempFile.requireRoom(tempDirectory, words, Long.BYTES, count);
    }
    int wordBits = Long.SIZE - Long.numberOfLeadingZeros(words);
    pageBits = Math.min(LARGEST_MAPPING_BITS, Math.max(LEAST_PAGE_BITS, wordBits - COUNT_BITS));
    try {
      add(count);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private long words(long count) {
    return -Math.floorDiv(-count, Long.SIZE / bits);
  }

  /** Adds numbers at the end, and returns the index of the first. */
  public long add(long count) throws IOException {
    size += count;
    for (long missing; (missing = words(size) - ((long) pages.size() << pageBits)) > 0; ) {
      if ((pages.size() + 1L) << pageBits <= allowance / Long.BYTES) {
        pages.add(LongBuffer.allocate(1 << pageBits));
      } else {
        long words = Math.min(1 << LARGEST_MAPPING_BITS, Math.max(SMALLEST_MAPPING, missing));
        mapPages((int) ((words - 1) >>> pageBits) + 1);
      }
    }
    return size - count;
  }

  /** The zeros are written first, so that a full disk causes an exception and not a fault. */
  private void mapPages(int count) throws IOException {
    file = file == null ? new TempFile(tempDirectory) : file;
    long start = file.channel().size();
    int bytes = (count << pageBits) * Long.BYTES;
    byte[] zeros = new byte[1 << 16];
    for (int done = 0; done < bytes; done += zeros.length) {
      file.write(zeros);
    }
    LongBuffer mapped =
        file.channel()
            .map(FileChannel.MapMode.READ_WRITE, start, bytes)
            .order(ByteOrder.nativeOrder())
            .asLongBuffer();
    for (int i = 0; i < count; i++) {
      pages.add(mapped.slice(i << pageBits, 1 << pageBits));
    }
  }

  public long get(long index) {
    long bit = index * bits;
    return (page(bit).get(word(bit)) >>> (bit & 63)) & mask;
  }

  public void set(long index, long value) {
    long bit = index * bits;
    long others = page(bit).get(word(bit)) & ~(mask << (bit & 63));
    page(bit).put(word(bit), others | (value << (bit & 63)));
  }

  private LongBuffer page(long bit) {
    return pages.get((int) (bit >>> (6 + pageBits)));
  }

  private int word(long bit) {
    return (int) (bit >>> 6) & ((1 << pageBits) - 1);
  }

  @Override
  public void close() throws IOException {
    pages.clear();
    if (file != null) {
      file.close();
    }
  }
}
