package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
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
import org.relz.experiments.measure.Probes.Check;
import org.relz.experiments.measure.TaskRunner.Action;
import org.relz.experiments.measure.TaskRunner.Request;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.ParseOptions;

/**
 * Has JMH time one run of a job. This must happen in a worker's own JVM, since the job signals its
 * start and its end.
 *
 * <p>The warm-up does not run the job itself. It repeats a copy of the job that is shrunk to about
 * a megabyte, until the JIT has had time to compile the code. The copy is watched and checked like
 * the job, since no earlier run has shown that the algorithm ends and is correct.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class TaskBenchmark {
  private static final long WARM_UP_BYTES = 1 << 20;
  private static final long WARM_UP_NANOS = 700_000_000;
  private static final int WARM_UP_REPEATS = 30;

  /** The {@link Request}, as JSON. */
  @Param({})
  public String json = "";

  private @Nullable Request request;
  private @Nullable Algorithms algorithms;
  private @Nullable Check check;
  private boolean warmingUp;

  /** Returns the job's {@code seconds}, with the figures of its check if there is one. */
  static Row time(Request request) throws IOException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote(TaskBenchmark.class.getName()))
            .param("json", Worker.JSON.toJson(request))
            .forks(0)
            .warmupIterations(1)
            .measurementIterations(1)
            // Worker enforces the time limit, so JMH's own must never be reached.
            .timeout(TimeValue.days(365))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      double seconds = new Runner(options).runSingle().getPrimaryResult().getScore();
      return Worker.JSON
          .fromJson(Files.readString(figuresFile(request)), Row.class)
          .with("seconds", seconds);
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

  static Throwable failureOf(RunnerException e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return Stream.of(cause.getSuppressed()).findFirst().orElse(cause);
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
  public void job() throws IOException {
    if (warmingUp) {
      warmUp(requireNonNull(request));
    } else {
      check = run(requireNonNull(request));
    }
  }

  private void warmUp(Request whole) throws IOException {
    Task task = whole.task().shrunkTo(WARM_UP_BYTES);
    Request shrunk =
        new Request(whole.action(), task, whole.source(), Path.of(whole.packed() + ".warm-up"));
    try {
      if (shrunk.action() == Action.TIME_RESTORE) {
        run(shrunk.to(Action.TIME));
      }
      long began = System.nanoTime();
      for (int i = 0; i < WARM_UP_REPEATS && System.nanoTime() - began < WARM_UP_NANOS; i++) {
        run(shrunk).run();
      }
    } catch (LimitExceededException e) {
      // An algorithm whose memory depends on the number of phrases can outgrow its shrunk budget.
      // That is no error, since its code has been run all the same.
    }
  }

  private Check run(Request job) throws IOException {
    ParseOptions options = job.task().options();
    return Probes.runJob(
        job,
        warmingUp ? options.withTempDirectory(job.folder()) : options,
        requireNonNull(algorithms),
        JobClock.watched());
  }

  /** Verifies the job's output if that was asked for, and leaves the figures in a file. */
  @TearDown(Level.Trial)
  public void checkOutput() throws IOException {
    boolean verify = requireNonNull(request).action() == Action.TIME_AND_COUNT;
    Row figures = verify && check != null ? check.run() : Row.empty();
    Files.writeString(figuresFile(request), Worker.JSON.toJson(figures));
  }

  private static Path figuresFile(Request request) {
    return Path.of(request.packed() + ".figures");
  }
}
