package org.relz.experiments.measure;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseSink;

/**
 * The benchmarks behind the experiments' times. A job may take an hour, so its warm-up is a small
 * copy of it, repeated until the JIT has had time to compile it.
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

  private boolean warmingUp;

  @Setup(Level.Iteration)
  public void begin(IterationParams iteration) {
    warmingUp = iteration.getType() == IterationType.WARMUP;
  }

  @Benchmark
  public void parse() throws IOException {
    run(
        job ->
            Algorithms.builtIn()
                .parser(job.subject())
                .parse(job.text(), job.options(), PhraseSink.discard()));
  }

  @Benchmark
  public void compress() throws IOException {
    run(
        job -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(fileOf(job)))) {
            Algorithms.builtIn().compressor(job.subject()).compress(job.text(), out, job.options());
          }
        });
  }

  @Benchmark
  public void decompress() throws IOException {
    run(
        job -> {
          try (InputStream in = new BufferedInputStream(Files.newInputStream(fileOf(job)))) {
            Algorithms.builtIn()
                .compressor(job.subject())
                .decompress(in, OutputStream.nullOutputStream(), job.options());
          }
        });
  }

  private Path fileOf(Task job) {
    return Path.of(packed + job.length());
  }

  private void run(Work work) throws IOException {
    Task job = Task.decode(task);
    if (!warmingUp) {
      work.run(job);
      return;
    }
    long began = System.nanoTime();
    for (int i = 0; i < WARM_UP_REPEATS && System.nanoTime() - began < WARM_UP_NANOS; i++) {
      warmUp(work, job.shrunkTo(WARM_UP_BYTES));
    }
  }

  private static void warmUp(Work work, Task small) throws IOException {
    try {
      work.run(small);
    } catch (LimitExceededException e) {
      // A parser whose memory follows its phrases can outgrow the smaller budget, and has run by
      // then.
    }
  }
}
