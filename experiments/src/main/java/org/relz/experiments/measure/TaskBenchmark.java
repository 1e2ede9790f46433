package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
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
import org.relz.experiments.lineup.Variant;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseSink;

/**
 * The JMH benchmarks behind the times of the experiments. {@link JmhTimer} sets the parameters.
 *
 * <p>The warm-up does not run the job itself. It repeats a copy of the job that is shrunk to about
 * a megabyte, until the JIT has had time to compile the code.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class TaskBenchmark {
  private static final long WARM_UP_BYTES = 1 << 20;
  private static final long WARM_UP_NANOS = 700_000_000;
  private static final int WARM_UP_REPEATS = 30;

  private interface Work {
    void run(Task task) throws IOException;
  }

  /** An encoded {@link Task}. */
  @Param({})
  public String task = "";

  /** The file that {@link #compress} writes and {@link #decompress} reads. */
  @Param({})
  public String packed = "";

  /** The jar of the task's {@link AlgorithmSource}. */
  @Param({})
  public String pluginJar = "";

  /** The hash of the task's {@link AlgorithmSource}. */
  @Param({})
  public String pluginSha256 = "";

  private @Nullable Algorithms algorithms;
  private @Nullable Check check;
  private boolean warmingUp;

  @Setup(Level.Trial)
  public void loadAlgorithms() throws IOException {
    algorithms = new AlgorithmSource(pluginJar, pluginSha256).load();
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
          Request request = new Request(Request.Action.TIME_AND_COUNT, job, packedFile(), 1);
          Check rest = Probes.runJob(request, requireNonNull(algorithms), JobClock.watched());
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
      try (OutputStream out = Files.newOutputStream(figuresFile(Path.of(packed)))) {
        WorkerReplies.write(check.run(), out);
      }
    }
  }

  static Path figuresFile(Path packed) {
    return Path.of(packed + ".figures");
  }

  private VerifiedRoundTrip roundTrip(Task job) {
    return new VerifiedRoundTrip(
        Variant.named(job.subject()).compressor(requireNonNull(algorithms)),
        job.text(),
        job.options(),
        packedFile());
  }

  private Path packedFile() {
    return Path.of(warmingUp ? packed + ".warm-up" : packed);
  }

  private void run(Work work) throws IOException {
    if (!warmingUp) {
      work.run(Task.decode(task));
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
      work.run(Task.decode(task).shrunkTo(WARM_UP_BYTES));
      return true;
    } catch (LimitExceededException e) {
      return false;
    }
  }
}
