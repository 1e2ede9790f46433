package org.relz.parsers.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;

/** A text of any length with access by position. Files are mapped, so they take no heap. */
public final class RandomAccessText implements Text, Closeable {
  private static final int SEGMENT_BITS = 30;
  private static final int SEGMENT = 1 << SEGMENT_BITS;
  // A comparison goes word by word for this many bytes, before it turns to whole segments.
  private static final int SHORT_MATCH = 64;
  // A long comparison or copy looks for an interrupt or a fault after this many bytes.
  private static final int STRIDE = 1 << 20;

  // A buffer holds less than 2 GiB, so segments[i] is the gibibyte from i * SEGMENT on. Each has
  // eight bytes more, so that a word never has to be read from two segments.
  private final ByteBuffer[] segments;
  private final ByteBuffer first;
  private final long length;
  private final Closeable backing;
  // The caller's file, if that is what is mapped. Only such a file can be truncated by others.
  private final @Nullable MappedFile input;

  private RandomAccessText(
      ByteBuffer[] segments, long length, Closeable backing, @Nullable MappedFile input) {
    this.input = input;
    this.segments = segments;
    this.first = segments[0];
    this.length = length;
    this.backing = backing;
  }

  /**
   * Returns a text with access by position. A text that is neither an array nor a file is first
   * copied to a temporary file.
   */
  public static RandomAccessText of(Text text, ParseOptions options) throws IOException {
    if (text instanceof RandomAccessText shared) {
      return new RandomAccessText(shared.segments, shared.length, () -> {}, shared.input);
    }
    if (text instanceof ArrayText array) {
      return slice(
          array.bytes.length,
          (at, size) -> ByteBuffer.wrap(array.bytes, (int) at, size).slice(),
          () -> {},
          null);
    }
    if (text instanceof FileText file) {
      MappedFile input = new MappedFile(file);
      try {
        return slice(file.size(), input::map, input, input);
      } catch (IOException | RuntimeException | Error e) {
        input.close();
        throw e;
      }
    }
    TempFile copy = new TempFile(options.tempDirectory());
    try (InputStream in = text.open()) {
      options.listener().stage("copying the input to disk", text.length().orElse(-1));
      byte[] buffer = new byte[Streams.SLICE];
      long size = 0;
      for (int count; (count = Streams.fill(in, buffer, 0, buffer.length)) > 0; ) {
        copy.write(buffer, 0, count);
        size += count;
        options.listener().progress(size);
      }
      return map(copy.channel(), size, copy);
    } catch (IOException | RuntimeException | Error e) {
      copy.close();
      throw e;
    }
  }

  /** Maps the start of a file. Closing the result closes {@code backing}. */
  public static RandomAccessText map(FileChannel channel, long length, Closeable backing)
      throws IOException {
    return slice(
        length, (at, size) -> channel.map(FileChannel.MapMode.READ_ONLY, at, size), backing, null);
  }

  private interface Slicer {
    ByteBuffer slice(long at, int size) throws IOException;
  }

  private static RandomAccessText slice(
      long length, Slicer slicer, Closeable backing, @Nullable MappedFile input)
      throws IOException {
    ByteBuffer[] segments = new ByteBuffer[(int) (length >>> SEGMENT_BITS) + 1];
    for (int i = 0; i < segments.length; i++) {
      long at = (long) i << SEGMENT_BITS;
      int size = (int) Math.min(SEGMENT + Long.BYTES, length - at);
      segments[i] = slicer.slice(at, size).order(ByteOrder.LITTLE_ENDIAN);
    }
    return new RandomAccessText(segments, length, backing, input);
  }

  /**
   * Fails if the mapped input file has been truncated, since reads may then have returned wrong
   * bytes: the rest of its last page reads as zeros, without a fault.
   *
   * @param faulted whether a read of some mapping is known to have faulted
   */
  public void checkWhole(boolean faulted) throws IOException {
    if (input != null) {
      input.checkWhole(faulted);
    }
  }

  /** Returns n. */
  public long size() {
    return length;
  }

  @Override
  public OptionalLong length() {
    return OptionalLong.of(length);
  }

  /** Returns the byte at a position, from 0 to 255. */
  public int at(long position) {
    return segment(position).get(offset(position)) & 0xff;
  }

  /** Returns the eight bytes at a position, the first one lowest. All must exist. */
  public long word(long position) {
    return segment(position).getLong(offset(position));
  }

  /** Copies {@code count} bytes from a position into an array. */
  public void copy(long position, byte[] into, int offset, int count) {
    for (int done = 0; done < count; ) {
      long from = position + done;
      int step = Math.min(Math.min(count - done, STRIDE), SEGMENT - offset(from));
      segment(from).get(offset(from), into, offset + done, step);
      done += step;
      checkAfter(step);
    }
  }

  /** Returns how many bytes from {@code a} on equal those from {@code b} on, up to a limit. */
  public long matchLength(long a, long b, long limit) {
    long done = 0;
    for (; done < SHORT_MATCH && done <= limit - Long.BYTES; done += Long.BYTES) {
      long difference = word(a + done) ^ word(b + done);
      if (difference != 0) {
        return done + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
    }
    if (limit - done >= Long.BYTES) {
      return done + longMatchLength(a + done, b + done, limit - done);
    }
    while (done < limit && at(a + done) == at(b + done)) {
      done++;
    }
    return done;
  }

  /** Returns how many bytes before {@code a} equal those before {@code b}, up to a limit. */
  public long matchLengthBefore(long a, long b, long limit) {
    long done = 0;
    for (; done <= limit - Long.BYTES; done += Long.BYTES) {
      long difference = word(a - done - Long.BYTES) ^ word(b - done - Long.BYTES);
      if (difference != 0) {
        return done + (Long.numberOfLeadingZeros(difference) >>> 3);
      }
      if ((done + Long.BYTES) % STRIDE == 0) {
        checkAfter(STRIDE);
      }
    }
    while (done < limit && at(a - done - 1) == at(b - done - 1)) {
      done++;
    }
    return done;
  }

  private long longMatchLength(long a, long b, long limit) {
    for (long done = 0; done < limit; ) {
      int first = offset(a + done);
      int second = offset(b + done);
      int step = (int) Math.min(Math.min(limit - done, STRIDE), SEGMENT - Math.max(first, second));
      int equal = Bytes.matchLength(segment(a + done), first, segment(b + done), second, step);
      done += equal;
      if (equal < step) {
        return done;
      }
      checkAfter(step);
    }
    return limit;
  }

  private static void checkAfter(int bytes) {
    if (bytes == STRIDE) {
      StopSignals.throwPendingFault();
      StopSignals.checkInterruptUnchecked();
    }
  }

  private ByteBuffer segment(long position) {
    // Testing for the common case lets the JIT keep that buffer's fields in registers.
    return position < SEGMENT ? first : segments[(int) (position >>> SEGMENT_BITS)];
  }

  private static int offset(long position) {
    return (int) position & (SEGMENT - 1);
  }

  @Override
  public InputStream open() {
    return new BulkInputStream() {
      private long position;

      @Override
      public int read(byte[] into, int offset, int wanted) throws IOException {
        StopSignals.checkInterrupt();
        int count = (int) Math.min(wanted, length - position);
        copy(position, into, offset, count);
        position += count;
        return count == 0 && wanted > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    backing.close();
  }

  /** An input file that stays open while it is mapped, to tell whether it has been truncated. */
  private static final class MappedFile implements Closeable {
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
}
