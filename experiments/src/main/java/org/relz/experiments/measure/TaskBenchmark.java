package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.relz.experiments.lineup.Variant;
import org.relz.experiments.measure.Probes.Check;
import org.relz.experiments.measure.TaskRunner.Action;
import org.relz.experiments.measure.TaskRunner.Request;
import org.relz.experiments.tables.Row;
import org.relz.experiments.tables.Spread;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseSink;

/**
 * Has JMH time a job. The static methods run JMH, which calls one of the benchmarks below them.
 *
 * <p>The warm-up does not run the job itself. It repeats a copy of the job that is shrunk to about
 * a megabyte, until the JIT has had time to compile the code.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class TaskBenchmark {
  private static final double CONFIDENCE = 0.95;
  private static final long WARM_UP_BYTES = 1 << 20;
  private static final long WARM_UP_NANOS = 700_000_000;
  private static final int WARM_UP_REPEATS = 30;

  private interface Work {
    void run(Task task) throws IOException;
  }

  /** The {@link Request}, as JSON. */
  @Param({})
  public String json = "";

  private @Nullable Request request;
  private @Nullable Algorithms algorithms;
  private @Nullable Check check;
  private boolean warmingUp;

  /** Returns the {@link #columns} of the job's times, and the number of shots. */
  static Row timeInFork(Request request) throws IOException {
    try {
      if (request.action() == Action.REPEAT_RESTORE) {
        return columns("restore_seconds", time("decompress", 1, request))
            .with("restore_shots", request.shots());
      }
      String method = request.task().kind() == Task.Kind.COMPRESS ? "compress" : "parse";
      return columns("seconds", time(method, 1, request)).with("shots", request.shots());
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + failureOf(e), e);
    }
  }

  /**
   * Times one run of the job in this JVM. Returns what {@link #timeInFork} does, together with the
   * figures from the check of that run's output.
   */
  static Row timeChecked(Request request) throws IOException {
    try {
      Row times = columns("seconds", time("checked", 0, request)).with("shots", 1);
      return Worker.JSON.fromJson(Files.readString(figuresFile(request)), Row.class).with(times);
    } catch (RunnerException e) {
      // The type of the job's own failure decides the status of the measurement.
      Throwable failure = failureOf(e);
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      throw failure instanceof IOException checked ? checked : new IOException(failure);
    }
  }

  /**
   * Returns the mean as {@code column}, half its confidence interval as {@code _error}, and the
   * cells of the times' {@link Spread}.
   */
  static Row columns(String column, Statistics seconds) {
    return new Spread(seconds.getPercentile(50), seconds.getMin(), seconds.getMax())
        .cells(column)
        .with(column, seconds.getMean())
        .with(column + "_error", seconds.getMeanErrorAt(CONFIDENCE));
  }

  static Throwable failureOf(RunnerException e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return Stream.of(cause.getSuppressed()).findFirst().orElse(cause);
  }

  private static Statistics time(String method, int forks, Request request) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TaskBenchmark.class.getName() + "." + method) + "$")
            .param("json", Worker.JSON.toJson(request))
            .forks(forks)
            .warmupIterations(1)
            .measurementIterations(request.shots())
            // Worker enforces the time limit, so JMH's own must never be reached.
            .timeout(TimeValue.days(365))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics();
  }

  @Setup(Level.Trial)
  public void load() throws IOException {
    request = Worker.JSON.fromJson(json, Request.class);
    algorithms = request.source().load();
  }

  @Setup(Level.Iteration)
  public void begin(IterationParams iteration) {
    warmingUp = iteration.getType() == IterationType.WARMUP;
  }

  @Benchmark
  public void parse() throws IOException {
    run(
        job ->
            Variant.named(job.subject())
                .parser(requireNonNull(algorithms))
                .parse(job.text(), job.options(), PhraseSink.discard()));
  }

  @Benchmark
  public void compress() throws IOException {
    run(job -> roundTrip(job).compress());
  }

  @Benchmark
  public void decompress() throws IOException {
    // The file of the whole job is there already, but the shrunk job needs one of its own.
    if (warmingUp && !runShrunk(job -> roundTrip(job).compress())) {
      return;
    }
    run(job -> roundTrip(job).restoreInto(OutputStream.nullOutputStream()));
  }

  /**
   * Parses or compresses, and keeps the output for {@link #checkOutput}. This must run in a
   * worker's own JVM, since it signals the start and the end of the job. No earlier run has shown
   * that the job ends and is correct, so the warm-up is watched and checked in the same way.
   */
  @Benchmark
  public void checked() throws IOException {
    run(
        job -> {
          Request one =
              new Request(Action.TIME_AND_COUNT, job, request().source(), packedFile(), 1);
          Check rest = Probes.runJob(one, requireNonNull(algorithms), JobClock.watched());
          if (warmingUp) {
            rest.run();
          } else {
            check = rest;
          }
        });
  }

  /** Verifies the output of {@link #checked}, and leaves its figures in {@link #figuresFile}. */
  @TearDown(Level.Trial)
  public void checkOutput() throws IOException {
    if (check != null) {
      Files.writeString(figuresFile(request()), Worker.JSON.toJson(check.run()));
    }
  }

  private static Path figuresFile(Request request) {
    return Path.of(request.packed() + ".figures");
  }

  private Request request() {
    return requireNonNull(request);
  }

  private VerifiedRoundTrip roundTrip(Task job) {
    return new VerifiedRoundTrip(
        Variant.named(job.subject()).compressor(requireNonNull(algorithms)),
        job.text(),
        job.options(),
        packedFile());
  }

  private Path packedFile() {
    return warmingUp ? Path.of(request().packed() + ".warm-up") : request().packed();
  }

  private void run(Work work) throws IOException {
    if (!warmingUp) {
      work.run(request().task());
      return;
    }
    long began = System.nanoTime();
    for (int i = 0; i < WARM_UP_REPEATS && System.nanoTime() - began < WARM_UP_NANOS; i++) {
      runShrunk(work);
    }
  }

  /**
   * Returns false if the shrunk job outgrew its shrunk budget. An algorithm whose memory depends on
   * the number of phrases can do that. It is no error, since the code has been run all the same.
   */
  private boolean runShrunk(Work work) throws IOException {
    try {
      work.run(request().task().shrunkTo(WARM_UP_BYTES));
      return true;
    } catch (LimitExceededException e) {
      return false;
    }
  }
}
