package org.relz.experiments.measure;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relz.experiments.external.Program;
import org.relz.experiments.external.Trial;
import org.relz.experiments.tables.Row;

/** Takes measurements, each at most once for the same data, options, code and machine. */
public final class Lab implements Closeable {
  // Room for JMH's forks and warm-up.
  private static final Duration OVERHEAD = Duration.ofMinutes(1);

  /** Takes one measurement. */
  public interface Procedure {
    Measurement take() throws IOException;
  }

  private final Journal journal;
  private final boolean fresh;
  private final Duration limit;
  private final Duration patience;
  private final Set<String> taken = new HashSet<>();
  private final Set<String> reused = new HashSet<>();
  // A failure may be the fault of the moment, so it is remembered for this run only.
  private final Map<String, Measurement> failed = new HashMap<>();
  // Counts share a JVM, whose compiled code makes them faster.
  private @Nullable Worker counter;

  /**
   * Keeps its journal in the folder.
   *
   * @param fresh whether to ignore what earlier runs left there
   * @param limit how long a job may take that is given no limit of its own
   * @param patience a job that takes longer than this is timed once, and has no error bar
   */
  public Lab(Path folder, Setting setting, boolean fresh, Duration limit, Duration patience) {
    this.patience = patience;
    this.journal = new Journal(folder, setting.toString());
    this.fresh = fresh;
    this.limit = limit;
  }

  /** Returns how many measurements came from earlier runs. */
  public int reused() {
    return reused.size();
  }

  /** Returns the figures of a task that do not depend on time. */
  public Measurement count(Task task) throws IOException {
    return once("count " + task.identity(), limit, () -> probe(task));
  }

  /** Names the exact parser whose phrases stand for LZ: plain LZ, if that fits in memory. */
  public String exactParser(Task task) throws IOException {
    return count(task.parsedBy("lz")).status() == Status.OUT_OF_MEMORY ? "em-lz" : "lz";
  }

  /** Does a task in a new process for its figures and its peak memory, and then times it. */
  public Measurement time(Task task, Duration limit) throws IOException {
    return once("time " + task.identity(), limit, () -> timeAlone(task, limit));
  }

  public Measurement time(Task task) throws IOException {
    return time(task, limit);
  }

  /** Runs an external program on the text of a task, as often as JMH would. */
  public Measurement time(Program program, Task task) throws IOException {
    return once(
        "program " + program.identity() + task.identity(),
        program.timeout(),
        () -> timeProcesses(program, task));
  }

  /** Returns the saved measurement of that key, or else takes it and saves it. */
  public Measurement once(String key, Duration limit, Procedure procedure) throws IOException {
    if (failed.containsKey(key)) {
      return failed.get(key);
    }
    String timedOut = key + " within " + limit;
    Optional<Measurement> saved =
        fresh && !taken.contains(key)
            ? Optional.empty()
            : journal.find(key).or(() -> journal.find(timedOut));
    if (saved.isPresent()) {
      if (!taken.contains(key)) {
        reused.add(key);
      }
      return saved.get();
    }
    Measurement measurement = procedure.take();

    if (measurement.status().finished() || measurement.status() == Status.TIMEOUT) {
      journal.save(measurement.status().finished() ? key : timedOut, measurement);
      taken.add(key);
    } else {
      failed.put(key, measurement);
    }
    return measurement;
  }

  private Measurement probe(Task task) throws IOException {
    if (counter == null) {
      counter = new Worker();
    }
    Measurement measurement = counter.probe(task, limit);
    if (measurement.status() != Status.OK) {
      close();
    }
    return measurement;
  }

  private Measurement timeAlone(Task task, Duration limit) throws IOException {
    close();
    Measurement first;
    long began = System.nanoTime();
    try (Worker worker = new Worker()) {
      first = worker.probe(task, limit);
      if (first.status() != Status.OK) {
        return first;
      }
      first = first.with(Row.empty().with("peak_bytes", worker.peakBytes()));
    }
    int shots = shotsFor((System.nanoTime() - began) / 1e9);
    try (Worker worker = new Worker()) {
      return first.with(
          worker.time(task, shots, limit.multipliedBy(3L * Timing.SHOTS).plus(OVERHEAD)).row());
    }
  }

  private Measurement timeProcesses(Program program, Task task) throws IOException {
    close();
    Shots shots = new Shots();
    do {
      shots.add(Trial.run(program, task.text(), task.options()));
    } while (shots.allFinished() && shots.count() < shotsFor(shots.first().seconds()));
    return shots.summary();
  }

  private int shotsFor(double seconds) {
    return seconds > patience.toMillis() / 1e3 ? 1 : Timing.SHOTS;
  }

  /** Ends the process that counts. The next count starts another. */
  @Override
  public void close() {
    if (counter != null) {
      counter.close();
      counter = null;
    }
  }
}
