package org.relz.experiments.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relz.frontend.command.Budget;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.adaptive.StepTimes;
import org.relz.parsers.adaptive.StepTimes.Step;

/**
 * Times each step of {@code relz-adaptive} within a whole parse on one thread. Taken apart, the
 * steps would find the caches in a state that no parse has.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class StepBenchmark {
  /** The name of a dataset in the catalog, or the path of a file. */
  @Param({})
  public String dataset = "";

  /** The budget, as {@code --memory} takes it. */
  @Param("512MiB")
  public String memory = "";

  private Text text = Text.of(new byte[0]);
  private ParseOptions options = ParseOptions.defaults();

  /** The seconds spent in each step, over all measured parses. JMH prints each field. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Seconds {
    public double read;
    public double hash;
    public double find;
    public double store;
    public double spill;
    public double match;
    public double choose;
    public double write;

    /** The steps that must follow each other from block to block: find and store. */
    public double serial;

    public double total;
  }

  @Setup(Level.Trial)
  public void load() throws IOException {
    text = ParserBenchmark.fetch(dataset).text();
    options = options.withMemory(Budget.parse(memory).working()).withThreads(1);
  }

  @Benchmark
  public void steps(Seconds seconds) throws IOException {
    StepTimes times = StepTimes.of(text, options);
    seconds.read += times.seconds(Step.READ);
    seconds.hash += times.seconds(Step.HASH);
    seconds.find += times.seconds(Step.FIND);
    seconds.store += times.seconds(Step.STORE);
    seconds.spill += times.seconds(Step.SPILL);
    seconds.match += times.seconds(Step.MATCH);
    seconds.choose += times.seconds(Step.CHOOSE);
    seconds.write += times.seconds(Step.WRITE);
    seconds.serial = seconds.find + seconds.store;
    seconds.total += Arrays.stream(Step.values()).mapToDouble(times::seconds).sum();
  }
}
