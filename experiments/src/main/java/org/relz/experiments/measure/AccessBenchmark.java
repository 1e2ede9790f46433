package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.relz.experiments.tables.Row;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseFormat;
import org.relz.parsers.PhraseText;
import org.relz.parsers.PhraseWriter;
import org.relz.parsers.Phrases;
import org.relz.parsers.Text;

/** Has JMH time the reading of one byte of a parse, at a random offset. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class AccessBenchmark {
  /** The phrase file. */
  @Param({})
  public String file = "";

  private final SplittableRandom random = new SplittableRandom(1);
  private final byte[] read = new byte[1];
  private @Nullable PhraseText text;

  /** Parses a text into a file, and returns the figures of the verified parse and of its access. */
  static Row measure(Parser parser, Text text, ParseOptions options, Path file) throws IOException {
    Row figures;
    try (OutputStream out = Files.newOutputStream(file)) {
      PhraseWriter writer = new PhraseWriter(out, PhraseFormat.VBYTE);
      figures = new VerifiedParse(parser, text, options).copiedTo(writer);
      writer.finish();
    }
    if (text.length().orElseThrow() == 0) {
      return figures;
    }
    Options jmh =
        new OptionsBuilder()
            .include(Pattern.quote(AccessBenchmark.class.getName()))
            .param("file", file.toString())
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return figures.with(
          "access_nanos", new Runner(jmh).runSingle().getPrimaryResult().getScore());
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + TaskBenchmark.failureOf(e), e);
    }
  }

  @Setup
  public void open() throws IOException {
    text = Phrases.open(Path.of(file), PhraseFormat.VBYTE);
  }

  @Benchmark
  public byte readOneByte() throws IOException {
    requireNonNull(text).read(random.nextLong(text.size()), read, 0, 1);
    return read[0];
  }
}
