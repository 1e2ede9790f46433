package org.relz.parsers.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;

/**
 * A sink that writes out the text that its phrases spell, in 8 MiB of heap.
 *
 * <p>The newest bytes are in two windows on the heap. {@code window} is being filled, while another
 * thread writes {@code previous} to the destination. A copy from further back reads the
 * destination's file through a mapping. Writing uses a stream and not the mapping, so that a full
 * disk causes an exception and not a fault.
 */
public final class Decoder implements PhraseSink {
  private static final int FIRST_WINDOW = 1 << 12;
  private static final int WINDOW = 1 << 22;

  private final OutputStream out;
  private final GrowingMapping history;
  private final long freeDiskSpace;
  private final ParseListener listener;
  private final CallContext call;
  private final PhraseTally tally = new PhraseTally();
  // The writing of previous, unless it is known to be finished.
  private CallContext.@Nullable BackgroundTask writing;
  // window[0, used) is the text from position written on. previous is the WINDOW bytes before that
  // position. The first window starts small and doubles up to WINDOW, to spare short texts.
  private byte[] window = new byte[FIRST_WINDOW];
  private byte[] previous = new byte[0];
  private int used;
  private long expectedLength = Long.MAX_VALUE;
  private long written;

  public Decoder(Destination destination, CallContext call) throws IOException {
    this.listener = call.listener();
    this.call = call;
    listener.stage("decoding", -1);
    this.out = destination.out();
    this.freeDiskSpace = destination.room();
    this.history = new GrowingMapping(destination.history(), WINDOW);
  }

  @Override
  public void accept(long source, long length) throws IOException {
    long start = tally.add(source, length);
    checkEnd(tally.position());
    if (length == 0) {
      makeRoom();
      window[used++] = (byte) source;
    }
    long period = start - source;
    for (long done = 0; done < length; ) {
      makeRoom();
      // A copy that overlaps itself repeats with this period. So each step can start within the
      // first period and take all bytes decoded since, which doubles the step each time.
      long from = source + (done < period ? done : done % period);
      done += append(from, Math.min(length - done, start + done - from));
    }
  }

  /** Adds {@code count} bytes, each as a literal phrase. */
  public void acceptLiterals(byte[] bytes, int from, int count) throws IOException {
    checkEnd(tally.addLiterals(count));
    for (int done = 0, step; done < count; done += step) {
      makeRoom();
      step = Math.min(count - done, window.length - used);
      System.arraycopy(bytes, from + done, window, used, step);
      used += step;
    }
  }

  /** Says how long the text will be, so that too long a one is refused before it is written. */
  public void expect(long length) throws IOException {
    checkEnd(length);
    expectedLength = length;
    listener.stage("decoding", length);
  }

  private void checkEnd(long end) throws IOException {
    if (end > expectedLength) {
      throw new InvalidPhrasesException(
          "the phrases run past the " + expectedLength + " bytes of the text");
    }
    if (end > freeDiskSpace) {
      throw new IOException(
          "the text has at least "
              + end
              + " bytes, and the disk has only "
              + freeDiskSpace
              + " bytes free");
    }
  }

  /** Returns how many bytes have been decoded so far. */
  public long position() {
    return tally.position();
  }

  /** Decodes all phrases. */
  public ParseResult decode(PhraseReader phrases) throws IOException {
    phrases.transferTo(this);
    return finish();
  }

  /** Writes the last bytes. */
  public ParseResult finish() throws IOException {
    flush();
    awaitWrite();
    return ParseResult.of(written, tally.count());
  }

  /**
   * Appends up to {@code wanted} bytes of the decoded text at {@code from}, and returns how many.
   */
  private int append(long from, long wanted) throws IOException {
    int count = (int) Math.min(wanted, window.length - used);
    if (from >= written) {
      System.arraycopy(window, (int) (from - written), window, used, count);
    } else if (from >= written - WINDOW) {
      count = (int) Math.min(count, written - from);
      System.arraycopy(previous, (int) (from - written + WINDOW), window, used, count);
    } else {
      count = history.read(from, written - WINDOW, window, used, count);
    }
    used += count;
    return count;
  }

  private void makeRoom() throws IOException {
    if (used == WINDOW) {
      flush();
      window = window.length == 0 ? new byte[WINDOW] : window;
    } else if (used == window.length) {
      window = Arrays.copyOf(window, 2 * used);
    }
  }

  /** Starts writing the window, and swaps it with the previous one once that has been written. */
  private void flush() throws IOException {
    awaitWrite();
    byte[] full = window;
    int size = used;
    writing = call.startInBackground(() -> write(full, size));
    window = previous;
    previous = full;
    written += used;
    used = 0;
    listener.progress(written);
  }

  private int write(byte[] bytes, int size) throws IOException {
    Streams.write(out, bytes, 0, size);
    // The bytes must be in the file before they are read back.
    out.flush();
    return size;
  }

  private void awaitWrite() throws IOException {
    CallContext.BackgroundTask task = writing;
    if (task != null) {
      writing = null;
      task.finish();
    }
  }

  /**
   * Reads, through mappings, a file that grows by {@code step} bytes at a time.
   *
   * <p>Java cannot unmap, so mapping the whole file anew after each step would pile up mappings.
   * Instead, each complete gibibyte has one large mapping, and each step after the last such
   * gibibyte has a small one. A byte is therefore mapped at most twice.
   */
  private static final class GrowingMapping {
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
}
