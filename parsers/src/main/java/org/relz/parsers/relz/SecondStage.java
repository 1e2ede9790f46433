package org.relz.parsers.relz;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.relz.parsers.AlgorithmOption;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.PhraseStore;
import org.relz.parsers.run.Job;

/**
 * Turns the phrases of the first stage into a {@link Metatext} that fits in memory, and keeps the
 * figures of each level.
 *
 * <p>While the phrases are too many, it applies the paper's recursive variant (section 6.1). One
 * level of that is RLZ_pref on metasymbols: it takes as its reference as many phrases as fit,
 * parses the reference with exact LZ, and parses the later phrases against the reference. The LZ
 * phrases of a reference are final and go to the output. Only the RLZ phrases remain for the next
 * level.
 */
final class SecondStage<P extends PhraseStore> implements Closeable {
  // A gain above 0 makes the levels shrink geometrically, so that the total work stays linear.
  static final AlgorithmOption<Double> MIN_LEVEL_GAIN =
      AlgorithmOption.decimal(
          "min-level-gain",
          0.1,
          0.01,
          0.99,
          "the recursion ends after a level that removes less than this share of the phrases");

  private final double minLevelGain;
  private final Job job;
  private final Site<P> site;

  // Its phrases have not gone to the output yet.
  private LevelOutput<P> remaining;

  /** Takes over the phrases of a level, and closes them in the end. */
  SecondStage(LevelOutput<P> level, double minLevelGain, Job job, Site<P> site) {
    this.remaining = level;
    this.minLevelGain = minLevelGain;
    this.job = job;
    this.site = site;
  }

  /**
   * Returns the remaining phrases as metasymbols, after as many levels of recursion as it takes to
   * make them fit. Returns nothing if there is no RLZ phrase to merge, or if the recursion ends
   * early; the listener is told why.
   */
  Optional<Metatext> nameMetasymbols() throws IOException {
    while (remaining.rest().count() > 0) {
      if (remaining.level() >= job.options().maxDepth()) {
        job.listener().notice("stopped after level " + remaining.level() + ", the maximum depth");
        break;
      }
      Optional<Metatext> whole = nameAllIfTheyFit();
      if (whole.isPresent()) {
        return whole;
      }
      if (remaining.rest().count() > (1 - minLevelGain) * remaining.countBefore()) {
        job.listener()
            .notice(
                "stopped after level "
                    + remaining.level()
                    + ", which gained too little; the parse is valid, and more memory may shorten it");
        break;
      }
      if (remaining.level() == 1 && job.options().memory().isEmpty()) {
        job.listener()
            .notice("the first stage's phrases do not fit in memory, so the parse is recursive");
      }
      runLevel();
    }
    return Optional.empty();
  }

  /** Returns a cursor over the phrases that the result of {@link #nameMetasymbols} stands for. */
  PhraseReader remainingPhrases() throws IOException {
    return remaining.phrases();
  }

  /** Returns the result, once the caller has emitted the remaining phrases merged into so many. */
  ParseResult finishMerged(long mergedPhrases) {
    return remaining.withNextLevel(remaining.count(), remaining.emitted() + mergedPhrases);
  }

  /** Emits the remaining phrases as they are, and returns the result. */
  ParseResult finishUnmerged() throws IOException {
    site.emit(remaining.prefix());
    site.emit(remaining.rest());
    return remaining.result();
  }

  private Optional<Metatext> nameAllIfTheyFit() throws IOException {
    job.listener().stage("naming phrases", -1);
    long count = remaining.count();
    PhraseDictionary dictionary = new PhraseDictionary(remaining.end());
    if (count > Footprint.EXACT.mostSymbols(job.memory())
        || Footprint.EXACT.countFitting(remaining.names(), count, dictionary, job.memory())
            < count) {
      return Optional.empty();
    }
    // This reserves 4 bytes for each phrase. The suffix array will need as much, but only once the
    // dictionary is gone.
    dictionary.expect((int) (count / 2));
    return Optional.of(
        Metatext.name(remaining.names(), (int) count, remaining.start(), dictionary));
  }

  /** Runs one level of the recursion, and makes its RLZ phrases the remaining ones. */
  private void runLevel() throws IOException {
    // As in the paper, the recursion passes over the phrases that LZ has already made.
    site.emit(remaining.prefix());
    long emitted = remaining.emitted() + remaining.prefix().count();

    P input = remaining.rest();
    PhraseDictionary dictionary = new PhraseDictionary(remaining.end());
    int fitting =
        Footprint.REFERENCE.countFitting(input.reader(), input.count(), dictionary, job.memory());
    int referenceSize = Math.max(1, fitting);
    Metatext reference =
        Metatext.name(input.reader(), referenceSize, remaining.restStart(), dictionary);
    int[] sa = reference.sortSuffixes(job);
    emitted +=
        reference.parseWithLz(sa, job, reference.mapBackToText(input.reader(), site.output()));

    P output = site.newStore();
    job.listener()
        .stage("RLZ of phrases, level " + (remaining.level() + 1), input.count() - referenceSize);
    site.parsePhrases(new MetaIndex(reference, sa, dictionary), input, output);

    ParseResult result = remaining.withNextLevel(referenceSize, emitted + output.count());
    long countBefore = input.count();
    remaining.close();
    remaining =
        new LevelOutput<>(result, emitted, countBefore, site.newStore(), site.newStore(), output);
    site.finished(remaining);
  }

  @Override
  public void close() throws IOException {
    remaining.close();
  }
}
