package org.relz.parsers.relz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.PhraseStore;
import org.relz.parsers.reference.ReferenceOptions;
import org.relz.parsers.rlz.FirstStage;
import org.relz.parsers.rlz.RestParser;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;

/**
 * ReLZ, from sections 3 and 6.1 of Kosolobov, Valenzuela, Navarro and Puglisi, "Lempel-Ziv-like
 * parsing in small space". It takes O(n log n) time. The first stage needs 7 bytes for each symbol
 * of the reference. The second, which follows it, needs 14 to 24 bytes for each first-stage phrase,
 * and recurses if it has less.
 */
public final class ReLz implements Parser {
  @Override
  public String name() {
    return "relz";
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("ReLZ as in the paper: RLZ_pref, then LZ77 on its phrases")
        .asStreaming()
        .withMemory(
            AlgorithmInfo.Space.BUDGET, "the budget, of which 7 bytes for each byte of reference")
        .withOptions(options().toArray(AlgorithmOption<?>[]::new));
  }

  /** Returns the options that ReLZ reads, which a parser that runs ReLZ must declare too. */
  public static List<AlgorithmOption<?>> options() {
    List<AlgorithmOption<?>> options = new ArrayList<>(ReferenceOptions.ALL);
    options.add(SecondStage.MIN_LEVEL_GAIN);
    return List.copyOf(options);
  }

  @Override
  public boolean usesReference() {
    return true;
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    return new Job(options).sizedFor(text).run(job -> parse(text, job, sink));
  }

  /** Parses on this machine, as a part of the caller's job. */
  public static ParseResult parse(Text text, Job job, PhraseSink sink) throws IOException {
    return parseAt(new LocalSite(job, sink), text, job);
  }

  /** The four steps of the paper's section 3. The phrases go to the output of the site. */
  public static <P extends PhraseStore> ParseResult parseAt(Site<P> site, Text text, Job job)
      throws IOException {
    double minLevelGain = job.options().option(SecondStage.MIN_LEVEL_GAIN);

    // 1. Parse the text T with RLZ_pref, into the phrases P_1, ..., P_z'.
    Optional<LevelOutput<P>> earlier = site.resume();
    LevelOutput<P> first = earlier.isPresent() ? earlier.get() : parseWithRlzPref(text, job, site);
    try (SecondStage<P> second = new SecondStage<>(first, minLevelGain, job, site)) {
      // 2. Make the string T' of metasymbols, in which T'[i] = T'[j] exactly when P_i = P_j. If T'
      // does not fit in memory, the recursion of section 6.1 shortens it first.
      Optional<Metatext> named = second.nameMetasymbols();
      if (named.isEmpty()) {
        return second.finishUnmerged();
      }
      Metatext metatext = named.get();

      long phrases =
          // 3. Parse T' with LZ.
          metatext.parseWithLz(
              metatext.sortSuffixes(job),
              job,
              // 4. Turn each phrase of T', as it is found, into a phrase of T.
              metatext.mapBackToText(second.remainingPhrases(), site.output()));
      return second.finishMerged(phrases);
    }
  }

  /**
   * Returns a number of bytes that the parse with this result has certainly had in use at one time.
   * A later pass can take as much without raising the peak.
   */
  public static long peakMemory(ParseResult result) {
    long phrases =
        result.levels().stream()
            .skip(1)
            .mapToLong(ParseResult.Level::referenceSize)
            .max()
            .orElse(0);
    return Math.max(
        MemoryRate.SUFFIX_ARRAY.bytesPerSymbol() * result.levels().get(0).referenceSize(),
        Footprint.EXACT.perSymbol() * phrases);
  }

  /**
   * Runs the first stage into stores. This is a method of its own so that the reference and its
   * index can be garbage-collected when it returns, which leaves the whole budget to the second
   * stage.
   */
  private static <P extends PhraseStore> LevelOutput<P> parseWithRlzPref(
      Text text, Job job, Site<P> site) throws IOException {
    P prefix = site.newStore();
    P prefixNames = site.newStore();
    P rest = site.newStore();
    FirstStage stage = new FirstStage(text, job);
    ParseResult result;
    try (PhraseSpool ranks = job.newSpool()) {
      stage.parseReference(prefix, ranks);
      result = stage.parseRest(site.textParser(rest));
      // If the reference is the whole text, its LZ parse is the result and needs no metasymbols.
      if (rest.count() > 0) {
        stage.nameReferencePhrases(ranks.reader(), prefixNames);
      }
    }
    LevelOutput<P> level = new LevelOutput<>(result, 0, Long.MAX_VALUE, prefix, prefixNames, rest);
    site.finished(level);
    return level;
  }

  /** Runs every level on this machine, with the phrases in spools. */
  private record LocalSite(Job job, PhraseSink output) implements Site<PhraseSpool> {
    @Override
    public PhraseSpool newStore() {
      return job.newSpool();
    }

    @Override
    public RestParser textParser(PhraseSpool into) {
      return RestParser.local(job, into);
    }

    @Override
    public void parsePhrases(MetaIndex index, PhraseSpool input, PhraseSpool into)
        throws IOException {
      index.parseRest(input.reader(), into, job.listener());
    }

    @Override
    public void emit(PhraseSpool phrases) throws IOException {
      phrases.reader().transferTo(output);
    }
  }
}
