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
import org.relz.frontend.algorithms.Algorithms;

/**
 * Takes measurements, each at most once for the same data, options, code and machine. For an
 * algorithm of a plug-in, the code includes that plug-in's jar and no other.
 */
public final class Lab implements Closeable {
  /** Takes one measurement. */
  interface Procedure {
    Measurement take() throws IOException;
  }

  private final Environment environment;
  private final Journal journal;
  private final Algorithms algorithms;
  private final TaskRunner runner;
  private final boolean fresh;
  private final Duration limit;
  private final Repeats repeats;
  private final Set<String> takenInThisRun = new HashSet<>();
  private final Set<String> reused = new HashSet<>();
  // A failure may have a passing cause, such as a full disk, so it is not saved in the journal.
  private final Map<String, Measurement> failedInThisRun = new HashMap<>();

  /**
   * Opens a lab.
   *
   * @param folder where the journal is kept
   * @param algorithms the algorithms that tasks may name
   * @param fresh whether to ignore what earlier runs left in the journal
   * @param limit how long a job may take unless it is given a limit of its own
   * @param repeats how often a timed job is run for its times
   */
  public Lab(
      Path folder,
      Environment environment,
      Algorithms algorithms,
      boolean fresh,
      Duration limit,
      Repeats repeats) {
    this.environment = environment;
    this.journal = new Journal(folder, environment.toString());
    this.algorithms = algorithms;
    this.runner = new TaskRunner(algorithms);
    this.fresh = fresh;
    this.limit = limit;
    this.repeats = repeats;
  }

  public Environment environment() {
    return environment;
  }

  /** Returns how many measurements came from earlier runs. */
  public int reused() {
    return reused.size();
  }

  /** Returns the figures of a task that do not depend on time. */
  public Measurement count(Task task) throws IOException {
    return count(task, limit);
  }

  private Measurement count(Task task, Duration limit) throws IOException {
    return once("count " + identity(task), limit, () -> runner.count(task, limit));
  }

  /** Counts with no time limit. That is for z, without which a text would have no ratio at all. */
  public Measurement countWithoutLimit(Task task) throws IOException {
    return count(task, Worker.NO_LIMIT);
  }

  /** Returns the figures, times and peak memory of a task, as {@link TaskRunner} takes them. */
  public Measurement time(Task task, Duration limit) throws IOException {
    return repeated(
        "time " + identity(task), limit, repeats, isFirst -> runner.time(task, limit, isFirst));
  }

  /**
   * Runs a job that has a process of its own: once for its counts, or repeatedly if it is timed.
   *
   * @param code a text that changes whenever the job could give another result for its task
   */
  public Measurement run(
      String code, Task task, Duration limit, boolean timed, Repeats.SingleRun job)
      throws IOException {
    return repeated(code + " " + identity(task), limit, timed ? repeats : Repeats.ONCE, job);
  }

  private Measurement repeated(String key, Duration limit, Repeats times, Repeats.SingleRun job)
      throws IOException {
    return once(
        times + " " + key,
        limit,
        () -> {
          runner.close();
          return times.measure(job);
        });
  }

  /**
   * Returns the measurement that is saved under a key, or else takes it and saves it. A time-out is
   * saved together with its limit, so that the job is tried again under another limit.
   */
  Measurement once(String key, Duration limit, Procedure procedure) throws IOException {
    Measurement failure = failedInThisRun.get(key);
    if (failure != null) {
      return failure;
    }
    String timeOutKey = key + " within " + limit;
    Optional<Measurement> saved = findSaved(key).or(() -> findSaved(timeOutKey));
    if (saved.isPresent()) {
      return saved.get();
    }
    Measurement measurement = procedure.take();
    if (measurement.status().finished() || measurement.status() == Status.TIMEOUT) {
      String savedKey = measurement.status().finished() ? key : timeOutKey;
      journal.save(savedKey, measurement);
      takenInThisRun.add(savedKey);
    } else {
      failedInThisRun.put(key, measurement);
    }
    return measurement;
  }

  private Optional<Measurement> findSaved(String key) {
    if (takenInThisRun.contains(key)) {
      return journal.find(key);
    }
    Optional<Measurement> earlier = fresh ? Optional.empty() : journal.find(key);
    if (earlier.isPresent()) {
      reused.add(key);
    }
    return earlier;
  }

  private String identity(Task task) {
    return task.identity() + " " + AlgorithmSource.of(task, algorithms).sha256();
  }

  /** Ends the worker JVM that is kept for counts, if there is one. The lab stays usable. */
  @Override
  public void close() {
    runner.close();
  }
}
