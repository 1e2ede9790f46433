package org.relz.parsers.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;

/**
 * A sink that writes out the text. The newest bytes are in two windows on the heap, one filling
 * while another thread writes the other; older ones are read back from the file through a mapping.
 * Writing goes through a stream, so that a full disk is an exception and not a fault.
 */
public final class Decoder implements PhraseSink {
  private static final int FIRST_WINDOW = 1 << 12;
  private static final int WINDOW = 1 << 22;

  private final OutputStream out;
  private final GrowingMapping history;
  private final long room;
  private final ParseListener listener;
  private final Workers workers;
  private final Deque<FutureTask<Integer>> writing = new ArrayDeque<>();
  private final PhraseTally tally = new PhraseTally();
  private byte[] window = new byte[FIRST_WINDOW];
  private byte[] previous = new byte[0];
  private int used;
  private long limit = Long.MAX_VALUE;
  private long written;

  public Decoder(Destination destination, Job job) throws IOException {
    this.listener = job.listener();
    this.workers = job.workers();
    listener.stage("decoding", -1);
    this.out = destination.out();
    this.room = destination.room();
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
      // Going back a whole number of periods doubles the step of an overlapping copy each time.
      long from = source + (done < period ? done : done % period);
      done += append(from, Math.min(length - done, start + done - from));
    }
  }

  /** Adds bytes that are their own phrases. */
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
    limit = length;
    listener.stage("decoding", length);
  }

  private void checkEnd(long end) throws IOException {
    if (end > limit) {
      throw new InvalidPhrasesException("the phrases run past the " + limit + " bytes of the text");
    }
    if (end > room) {
      throw new IOException(
          "the text has at least " + end + " bytes, and the disk has only " + room + " bytes free");
    }
  }

  /** Returns the bytes decoded so far. */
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

  /** Appends up to {@code wanted} bytes that are already decoded, and returns how many. */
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

  private void flush() throws IOException {
    awaitWrite();
    byte[] full = window;
    int size = used;
    writing.add(workers.offer(() -> write(full, size)));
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
    if (!writing.isEmpty()) {
      Workers.finishFirst(writing);
    }
  }
}
