package org.relz.parsers.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.io.CallContext;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.StopSignals;

/**
 * One call of the library. It holds what the call's stages share: the options, the memory budget,
 * the threads, the spools and the mapped texts. A public method makes a job and does its work
 * inside {@link #run}, which releases all of these however the work ends.
 */
public final class Job implements CallContext, Closeable {
  /** The work of a call. */
  public interface Work<T> {
    T run(Job job) throws IOException;
  }

  // Upper bounds, for claiming heap: on what any parser here needs for a byte of text, and on its
  // buffers of fixed size.
  private static final int MOST_BYTES_PER_SYMBOL = 64;
  private static final long BUFFERS = 16 << 20;

  private final ParseOptions options;
  private final boolean spoolsToDisk;
  private final Workers workers;
  private final ParseListener listener = new CheckingListener();
  private final Deque<Closeable> owned = new ArrayDeque<>();
  private final List<RandomAccessText> texts = new ArrayList<>();
  private long mostBytesNeeded = Long.MAX_VALUE;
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
   * Declares that the job needs at most 64 bytes for each byte of this text. It then claims only
   * that much heap, so that jobs on short texts can run side by side. See {@link #memory}.
   */
  public Job sizedFor(Text text) {
    return needingAtMost(text.length().orElse(Long.MAX_VALUE), MOST_BYTES_PER_SYMBOL);
  }

  /**
   * Declares that the job needs at most {@code count * bytesEach} bytes, beside its fixed buffers.
   */
  public Job needingAtMost(long count, long bytesEach) {
    if (count < (Long.MAX_VALUE - BUFFERS) / bytesEach) {
      mostBytesNeeded = Math.min(mostBytesNeeded, BUFFERS + count * bytesEach);
    }
    return this;
  }

  /**
   * Does the work and closes the job. An interrupt or a truncated input file can make the work fail
   * in many ways, on any thread. Each comes out as an {@link IOException} that names the real
   * cause.
   */
  public <T> T run(Work<T> work) throws IOException {
    try (Job job = this) {
      T result;
      try {
        try {
          Interrupts.check();
          result = work.run(job);
        } finally {
          StopSignals.throwPendingFault();
        }
      } catch (IOException | RuntimeException | InternalError e) {
        checkInputs(StopSignals.isFault(e));
        throw e;
      }
      checkInputs(false);
      return result;
    } catch (ClosedByInterruptException e) {
      throw StopSignals.interruption();
    }
  }

  /** Throws if the thread was interrupted, or if a mapped input file was truncated. */
  private void checkInputs(boolean faulted) throws IOException {
    StopSignals.checkInterrupt();
    for (RandomAccessText text : texts) {
      text.checkWhole(faulted);
    }
  }

  /**
   * Returns the text with access by position, until the job ends. {@link #run} fails if the text's
   * file is truncated meanwhile.
   */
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
  @Override
  public ParseListener listener() {
    return listener;
  }

  @Override
  public <T> BackgroundTask startInBackground(Callable<T> work) {
    Deque<FutureTask<T>> task = new ArrayDeque<>(List.of(workers.offer(work)));
    return () -> Workers.finishFirst(task);
  }

  /**
   * Returns the budget: the bytes of heap that any one stage may fill. Ask before allocating. If
   * the options set no budget, the first call claims a share of the heap, and may wait for other
   * jobs to end, as {@link HeapShares} explains. A job that has declared no bound on its needs
   * claims all that can be claimed.
   */
  public long memory() {
    if (share == null && options.memory().isEmpty()) {
      try {
        share = own(HeapShares.PROCESS.claim(mostBytesNeeded));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new UncheckedIOException(StopSignals.interruption());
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

  /** Returns the budget without claiming heap, for work that another job may be waiting for. */
  public long memoryWithoutWaiting() {
    return options.memory().orElse(share == null ? HeapShares.PROCESS.whole() : share.budget());
  }

  /** Returns an empty spool, which is closed with the job at the latest. */
  public PhraseSpool newSpool() {
    // How many bytes the spool keeps on the heap before it turns to a temporary file.
    long allowance = spoolsToDisk ? 1 << 16 : memory() / 64;
    return own(new PhraseSpool(options.tempDirectory(), allowance));
  }

  /** Returns the resource, and closes it when the job ends. The last one added is closed first. */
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

  /** Passes reports on to the caller's listener, after checking for an interrupt or a fault. */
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
        StopSignals.throwPendingFault();
      }
      Interrupts.check();
    }
  }
}
