package org.relz.parsers.adaptive;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.run.Workers;

/** The time that the threads of one parse have spent in each step, added up, for benchmarks. */
@SuppressWarnings("EnumOrdinal") // The array never leaves this class.
public final class StepTimes {
  /** The steps of the package's page, with the reading, hashing, spilling and writing apart. */
  public enum Step {
    READ,
    HASH,
    FIND,
    STORE,
    SPILL,
    MATCH,
    CHOOSE,
    WRITE
  }

  private final AtomicLongArray nanos = new AtomicLongArray(Step.values().length);

  StepTimes() {}

  /** Parses a text with {@code relz-adaptive}, and returns the times. */
  public static StepTimes of(Text text, ParseOptions options) throws IOException {
    StepTimes times = new StepTimes();
    new AdaptiveReLz().parse(text, options, PhraseSink.discard(), times);
    return times;
  }

  public double seconds(Step step) {
    return nanos.get(step.ordinal()) / 1e9;
  }

  void run(Step step, Workers.Task task) throws IOException {
    long start = System.nanoTime();
    task.run();
    nanos.addAndGet(step.ordinal(), System.nanoTime() - start);
  }
}
