package org.relz.experiments.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.relz.codec.Compressor;
import org.relz.codec.EliasCode;
import org.relz.codec.Entropy;
import org.relz.codec.Measures;
import org.relz.codec.Sources;
import org.relz.experiments.measure.TaskRunner.Action;
import org.relz.experiments.measure.TaskRunner.Request;
import org.relz.experiments.tables.Row;
import org.relz.frontend.algorithms.Algorithms;
import org.relz.frontend.files.ScratchFolder;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Parser;
import org.relz.parsers.Parsers;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.run.Job;

/** Does each kind of task in this JVM, checks its output, and returns its figures. */
public final class Probes {
  /** The highest order of entropy, as in the paper's Table 2. */
  public static final int ORDER = 6;

  // When a shorter text is only counted, its phrases are verified as they come. That is faster than
  // spooling them, and takes too little time to matter to the time limit.
  private static final long SHORTEST_SPOOLED = 1 << 24;

  // Too little memory to sort or cut any but a short text, so that measuring it is a single scan.
  private static final long SCAN_ONLY_BUDGET = 1 << 20;

  /** What is left of a task once its job has run: to verify the output, and to count it. */
  interface Check {
    /** Returns the task's figures, or throws if the output is wrong. It may be called only once. */
    Row run() throws IOException;
  }

  private Probes() {}

  /** Runs the job of a task with its options, and returns what is then left to do. */
  static Check runJob(Request request, ParseOptions options, Algorithms algorithms, JobClock clock)
      throws IOException {
    Task task = request.task();
    Text text = task.text();
    String name = task.algorithm();
    return switch (task.kind()) {
      case PARSE -> {
        VerifiedParse parse = new VerifiedParse(algorithms.parser(name), text, options);
        yield request.action() != Action.COUNT || task.length() >= SHORTEST_SPOOLED
            ? parse.intoSpool(clock, request.folder())
            : whole(clock, parse::whileParsing);
      }
      case COMPRESS -> {
        VerifiedRoundTrip trip =
            new VerifiedRoundTrip(algorithms.compressor(name), text, options, request.packed());
        yield request.action() == Action.TIME_RESTORE
            ? whole(clock, () -> trip.restoreInto(OutputStream.nullOutputStream()))
            : trip.compress(clock);
      }
      case ACCESS -> {
        Parser bounded = Parsers.withHeightBound(algorithms.parser(name));
        yield whole(clock, () -> AccessBenchmark.measure(bounded, text, options, request.packed()));
      }
      case SOURCES -> whole(clock, () -> sources(algorithms.parser(name), text, options));
      case ALPHABET -> whole(clock, () -> Row.empty().with("sigma", alphabetSize(text, options)));
      case MEASURES -> whole(clock, () -> measures(text, options));
      case ENTROPY -> whole(clock, () -> entropy(text, options));
    };
  }

  /** Counts the phrases of a parse without verifying them, and takes the time. */
  static Row unchecked(Task task, Algorithms algorithms) throws IOException {
    Parser parser = algorithms.parser(task.algorithm());
    long began = System.nanoTime();
    long phrases = parser.parse(task.text(), task.options(), PhraseSink.discard()).phrases();
    long nanos = System.nanoTime() - began;
    return Row.empty().with("phrases", phrases).with("seconds", nanos / 1e9);
  }

  /** Runs a job that leaves nothing to check. */
  private static Check whole(JobClock clock, JobClock.Job<Row> job) throws IOException {
    Row figures = clock.time(job);
    return () -> figures;
  }

  /** Returns the name of the figure that counts the bits under a code and a choice of sources. */
  public static String bits(EliasCode code, Sources sources) {
    return (code + "_" + sources).toLowerCase(Locale.ROOT);
  }

  /**
   * Counts the phrases of a parse, and their bits with the parser's own sources.
   *
   * @throws InvalidPhrasesException if a parse without an external reference is wrong
   */
  public static Row parse(Parser parser, Text text, ParseOptions options) throws IOException {
    return new VerifiedParse(parser, text, options).whileParsing();
  }

  /**
   * Returns the compressed size, as the figure {@code bytes}.
   *
   * @throws InvalidPhrasesException if the text does not come back
   */
  public static Row compress(Compressor compressor, Text text, ParseOptions options)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(options.tempDirectory())) {
      VerifiedRoundTrip trip =
          new VerifiedRoundTrip(compressor, text, options, scratch.path().resolve("packed"));
      return trip.compress(JobClock.unwatched()).run();
    }
  }

  /** Returns the size of a parse in bits under each code, for one choice of sources. */
  public static Row encodedSizes(
      Text text, PhraseReader phrases, Sources sources, ParseOptions options) throws IOException {
    return VerifiedParse.figures(sources, sources.encodedBits(text, phrases, options));
  }

  private static Row sources(Parser parser, Text text, ParseOptions options) throws IOException {
    if (parser.algorithmInfo().bidirectional()) {
      return parse(parser, text, options);
    }
    try (Job job = Job.spoolingToDisk(options)) {
      PhraseSpool phrases = job.newSpool();
      Row row = VerifiedParse.figures(parser.parse(text, options, phrases));
      for (Sources sources : Sources.values()) {
        row = row.with(encodedSizes(text, phrases.reader(), sources, options));
      }
      return row;
    }
  }

  private static Row measures(Text text, ParseOptions options) throws IOException {
    Measures measures = Measures.of(text, options);
    StringJoiner reasons = new StringJoiner("; ");
    measures.omitted().forEach((measure, reason) -> reasons.add(measure + ": " + reason));
    return Row.empty()
        .with("sigma", measures.sigma())
        .with("r", measures.r())
        .with("r_without_marker", measures.runsWithoutMarker())
        .with("delta", measures.delta().orElse(Double.NaN))
        .with("omitted", reasons.toString());
  }

  private static Row entropy(Text text, ParseOptions options) throws IOException {
    Row row = Row.empty();
    List<Double> entropies = Entropy.of(text, ORDER, options).bitsPerSymbol();
    for (int k = 0; k <= ORDER; k++) {
      row = row.with("h" + k, entropies.get(k).doubleValue());
    }
    return row;
  }

  private static int alphabetSize(Text text, ParseOptions options) throws IOException {
    return Measures.of(text, options.withMemory(SCAN_ONLY_BUDGET)).sigma();
  }
}
