package org.relz.parsers.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.ParseListener;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.PhraseSpool;

/** What the stages of one parse share: its options, memory budget, threads and spools. */
public final class Job implements Closeable {
  private final ParseOptions options;
  private final boolean spoolsToDisk;
  private final Workers workers;
  private final List<Closeable> owned = new ArrayList<>();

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

  public ParseOptions options() {
    return options;
  }

  public Workers workers() {
    return workers;
  }

  public ParseListener listener() {
    return options.listener();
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
    owned.add(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    workers.close();
    for (Closeable resource : owned) {
      resource.close();
    }
  }
}
