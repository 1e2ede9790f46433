package org.relz.parsers.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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

  private final ParseOptions options;
  private final boolean spoolsToDisk;
  private final Workers workers;
  private final ParseListener listener = new CheckingListener();
  private final Deque<Closeable> owned = new ArrayDeque<>();
  private final List<RandomAccessText> texts = new ArrayList<>();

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

  /** Returns the heap that any one stage may fill. */
  public long memory() {

    return options.memory().orElse(Runtime.getRuntime().maxMemory() / 4 * 3);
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
