package org.relz.parsers.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;

/**
 * What the stages of one call share: its options, memory budget, threads, spools and mapped texts.
 * A public call does its work inside {@link #run}.
 */
public final class Job implements Closeable {
  /** The work of a call. */
  public interface Work<T> {
    T run(Job job) throws IOException;
  }

  // More than any parser here needs for a byte of text, and than its buffers of fixed size.
  private static final int MOST_BYTES_PER_SYMBOL = 64;
  private static final long BUFFERS = 16 << 20;

  private final ParseOptions options;
  private final boolean spoolsToDisk;
  private final Workers workers;
  private final ParseListener listener = new CheckingListener();
  private final Deque<Closeable> owned = new ArrayDeque<>();
  private final List<RandomAccessText> texts = new ArrayList<>();
  private long need = Long.MAX_VALUE;
  private HeapShares.@Nullable Share share;

  public Job(ParseOptions options) {
    this(options, options.memory().isPresent());
  }

  /** Returns a job that keeps its spools off the heap even if it has no budget. */
  public static Job spoolingToDisk(ParseOptions options) {
    return new Job(options, true);
  }

  private Job(ParseOptions options, boolean spoolsToDisk) {
    this.options = options;
    this.spoolsToDisk = spoolsToDisk;
    this.workers = new Workers(options.threads());
  }

  /**
   * Says that the job fills at most 64 bytes for each byte of this text, which lets jobs on short
   * texts run side by side. See {@link #memory}.
   */
  public Job sizedFor(Text text) {
    return needingAtMost(text.length().orElse(Long.MAX_VALUE), MOST_BYTES_PER_SYMBOL);
  }

  /** Says that the job fills at most {@code bytesEach} for each of {@code count} things. */
  public Job needingAtMost(long count, long bytesEach) {
    if (count < (Long.MAX_VALUE - BUFFERS) / bytesEach) {
      need = Math.min(need, BUFFERS + count * bytesEach);
    }
    return this;
  }

  /**
   * Does the work and closes the job. Whatever an interrupt or a truncated input has caused, on any
   * thread, comes out as an {@link IOException} that names that cause.
   */
  public <T> T run(Work<T> work) throws IOException {
    try (Job job = this) {
      T result;
      try {
        try {
          Interrupts.check();
          result = work.run(job);
        } finally {
          MappedFaults.surface();
        }
      } catch (IOException | RuntimeException | InternalError e) {
        checkInputs(MappedFaults.isFault(e));
        throw e;
      }
      checkInputs(false);
      return result;
    } catch (ClosedByInterruptException e) {
      throw Interrupts.failure();
    }
  }

  private void checkInputs(boolean faulted) throws IOException {
    Interrupts.checkBeforeIo();
    for (RandomAccessText text : texts) {
      text.checkWhole(faulted);
    }
  }

  /** Gives access by position to a text until the job ends, and watches it for truncation. */
  public RandomAccessText map(Text text) throws IOException {
    RandomAccessText mapped = own(RandomAccessText.of(text, options));
    texts.add(mapped);
    return mapped;
  }

  public ParseOptions options() {
    return options;
  }

  public Workers workers() {
    return workers;
  }

  /** Returns the listener. Reporting a stage or progress also checks for an interrupt. */
  public ParseListener listener() {
    return listener;
  }

  /**
   * Returns the heap that any one stage may fill. Ask before allocating: without a budget in the
   * options, the first call waits until other such jobs leave room, as {@link HeapShares} explains.
   * A job that has stated no bound on its needs claims all of the room.
   */
  public long memory() {
    if (share == null && options.memory().isEmpty()) {
      try {
        share = own(HeapShares.PROCESS.claim(need));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new UncheckedIOException(Interrupts.failure());
      }
      if (share.budget() < HeapShares.PROCESS.whole()) {
        listener.notice(
            "other calls hold the heap and are idle, so this one works in "
                + share.budget()
                + " bytes");
      }
    }
    return memoryWithoutWaiting();
  }

  /** Returns the same without making a claim, for work that may be a part of another job. */
  public long memoryWithoutWaiting() {
    return options.memory().orElse(share == null ? HeapShares.PROCESS.whole() : share.budget());
  }

  /** Returns an empty spool, which is closed with the job at the latest. */
  public PhraseSpool newSpool() {
    long allowance = spoolsToDisk ? 1 << 16 : memory() / 64;
    return own(new PhraseSpool(options.tempDirectory(), allowance));
  }

  /** Has a resource closed with the job. */
  public <T extends Closeable> T own(T resource) {
    owned.push(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    workers.close();
    IOException failure = null;
    while (!owned.isEmpty()) {
      try {
        owned.pop().close();
      } catch (IOException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private final class CheckingListener implements ParseListener {
    @Override
    public void stage(String name, long total) {
      check();
      options.listener().stage(name, total);
    }

    @Override
    public void progress(long done) {
      check();
      options.listener().progress(done);
    }

    @Override
    public void notice(String message) {
      options.listener().notice(message);
    }

    private void check() {
      if (!texts.isEmpty()) {
        MappedFaults.surface();
      }
      Interrupts.check();
    }
  }
}
