package org.relz.parsers.refine;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.cover.IntervalSink;
import org.relz.parsers.cover.Trimmer;
import org.relz.parsers.io.Decoder;
import org.relz.parsers.io.Destination;
import org.relz.parsers.io.FileText;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.relz.ReLz;
import org.relz.parsers.run.Job;

/**
 * ReLZ, followed by our pass that improves its parse; the package's page explains the steps. It
 * never has more phrases than ReLZ. The pass takes linear time and no further memory, since its
 * table takes the room that ReLZ has given back. It does read the text at random, through the page
 * cache.
 */
public final class RefinedReLz implements Parser {
  static final AlgorithmOption<Boolean> WIDEN =
      AlgorithmOption.flag(
          "widen", true, "extend copies both ways, and drop those that become needless");
  static final AlgorithmOption<Boolean> REPARSE =
      AlgorithmOption.flag("reparse", true, "parse again, with sources from a table of k-grams");
  static final AlgorithmOption<Integer> TAIL_ROUNDS =
      AlgorithmOption.integer(
          "tail-rounds",
          2,
          0,
          8,
          "how often a phrase looks up the k-grams that end just past its best match");

  // The table gets at most this many slots for each phrase of ReLZ, since more would stay empty.
  private static final int SLOTS_PER_PHRASE = 16;

  /** The values of the options, read first so that a wrong one is refused before ReLZ runs. */
  private record Tuning(boolean widen, boolean reparse, int tailRounds) {}

  @Override
  public String name() {
    return "relz-refined";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    List<AlgorithmOption<?>> options = new ArrayList<>(List.of(WIDEN, REPARSE, TAIL_ROUNDS));
    options.addAll(ReLz.options());
    return AlgorithmInfo.of(
            "ReLZ, then a second pass that reads the text at random to get closer to z")
        .withMemory(AlgorithmInfo.Space.BUDGET, "the budget, and the text in the page cache")
        .withLegendNote("ours")
        .withOptions(options.toArray(AlgorithmOption<?>[]::new));
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text input, ParseOptions options, PhraseSink sink) throws IOException {
    return Job.spoolingToDisk(options).sizedFor(input).run(job -> parse(input, job, sink));
  }

  private static ParseResult parse(Text input, Job job, PhraseSink sink) throws IOException {
    ParseOptions options = job.options();
    Tuning tuning =
        new Tuning(options.option(WIDEN), options.option(REPARSE), options.option(TAIL_ROUNDS));
    RandomAccessText text = job.map(input);
    PhraseSpool relzPhrases = job.newSpool();
    GramLengths.Histogram histogram = new GramLengths.Histogram();
    ParseResult result =
        ReLz.parse(
            input instanceof FileText ? input : text,
            job,
            (source, length) -> {
              relzPhrases.accept(source, length);
              histogram.add(length);
            });
    // If the reference is the whole text, ReLZ has made z phrases, and nothing can be gained.
    if (result.levels().get(0).referenceSize() == relzPhrases.textLength()) {
      relzPhrases.reader().transferTo(sink);
      return result;
    }
    RandomAccessText parsed =
        result.externalReference() == 0 ? text : withReference(relzPhrases, job);
    job.listener().stage("refining", parsed.size());
    List<ParseResult.Step> steps;
    if (tuning.reparse()) {
      GramLengths grams = new GramLengths(histogram);
      // The table takes the memory that ReLZ has given back. An eighth of a budget is left for the
      // buffers of this package, and for the JIT compiler.
      long bytes = Math.min(job.memory() / 8 * 7, ReLz.peakMemory(result));
      FirstOccurrences table =
          new FirstOccurrences(parsed, grams, bytes, SLOTS_PER_PHRASE * relzPhrases.count());
      steps = refine(parsed, relzPhrases, table, tuning, job, sink);
    } else {
      long phrases = cover(parsed, relzPhrases, tuning, toPhrases(parsed, sink));
      steps = List.of(new ParseResult.Step("cover", phrases));
    }
    return result.withPhrases(steps.get(steps.size() - 1).phrases()).withSteps(steps);
  }

  /** In this package a literal has the distance 0, so its symbol comes from the text. */
  static IntervalSink toPhrases(RandomAccessText text, PhraseSink sink) {
    Trimmer trimmer = new Trimmer(sink);
    return (start, end, distance) ->
        trimmer.accept(start, end, distance == 0 ? -text.at(start) : distance);
  }

  /** Returns the external reference followed by the text, decoded into one temporary file. */
  private static RandomAccessText withReference(PhraseSpool phrases, Job job) throws IOException {
    Destination file =
        job.own(Destination.of(OutputStream.nullOutputStream(), job.options().tempDirectory()));
    new Decoder(file, job).decode(phrases.reader());
    return RandomAccessText.map(file.history(), phrases.textLength(), file);
  }

  /**
   * The method as a whole: the cover of ReLZ's phrases flows into the re-parse, and that into the
   * final cover. Each step is the sink of the one before, so they are built from last to first.
   * Returns the number of phrases after each step.
   */
  private static List<ParseResult.Step> refine(
      RandomAccessText text,
      PhraseSpool relzPhrases,
      FirstOccurrences table,
      Tuning tuning,
      Job job,
      PhraseSink sink)
      throws IOException {
    // Widening short copies again would gain little, and cost a cache miss for each.
    long shortestWidened = tuning.widen() ? table.grams().longest() : Widener.WIDEN_NONE;
    Widener finalCover = new Widener(text, shortestWidened, toPhrases(text, sink));
    BlockRefiner reparse =
        new BlockRefiner(text, table, tuning.tailRounds(), relzPhrases.count(), job, finalCover);
    long intervals = cover(text, relzPhrases, tuning, reparse);
    reparse.finish();
    finalCover.finish();
    return List.of(
        new ParseResult.Step("cover", intervals),
        new ParseResult.Step("reparse", finalCover.accepted()),
        new ParseResult.Step("final-cover", finalCover.passed()));
  }

  /**
   * Step 1: pushes the cover of ReLZ's phrases into a sink, and returns its number of intervals.
   */
  private static long cover(
      RandomAccessText text, PhraseSpool relzPhrases, Tuning tuning, IntervalSink sink)
      throws IOException {
    Widener cover = new Widener(text, tuning.widen() ? 0 : Widener.WIDEN_NONE, sink);
    long position = 0;
    for (PhraseReader phrases = relzPhrases.reader(); phrases.next(); ) {
      long end = position + Math.max(1, phrases.length());
      cover.accept(position, end, phrases.length() == 0 ? 0 : position - phrases.source());
      position = end;
    }
    cover.finish();
    return cover.passed();
  }
}
