package org.relz.experiments.measure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.relz.codec.EliasCode;
import org.relz.codec.Sources;
import org.relz.codec.sources.BitCounter;
import org.relz.experiments.measure.Probes.Check;
import org.relz.experiments.tables.Row;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseReference;
import org.relz.parsers.ParseResult;
import org.relz.parsers.ParseStatistics;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Phrases;
import org.relz.parsers.ReferenceStrategy;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.Verifier;
import org.relz.parsers.run.Job;

/**
 * Runs a parser, checks every phrase against the text, and counts the phrases and their bits. For a
 * text of up to 64 MiB it also finds their heights. A bidirectional parse has no bits, since our
 * codes cannot write a copy from later text.
 *
 * <p>A parse with an external reference (RANDOM or PRUNE) is counted but not verified, because its
 * phrases spell that reference before the text.
 */
record VerifiedParse(Parser parser, Text text, ParseOptions options) {
  // The spool moves to a temporary file beyond this size, so that it adds nothing to peak memory.
  private static final int SPOOL_HEAP_BYTES = 1 << 16;

  // In a text that does not stay in the page cache, a source this far back is read in a sweep.
  private static final long FAR_DISTANCE = 1 << 30;

  private static final long LONGEST_WITH_HEIGHTS = 64 << 20;

  private interface PhraseSource {
    ParseResult pushInto(PhraseSink sink) throws IOException;
  }

  /** Verifies each phrase as the parser makes it. This needs no disk, but slows the parser down. */
  Row whileParsing() throws IOException {
    if (options.reference() != ReferenceStrategy.PREFIX) {
      return figures(parser.parse(text, options, PhraseSink.discard()));
    }
    return verify(this::parseInto);
  }

  /** Is like {@link #whileParsing}, and also passes the phrases on. */
  Row copiedTo(PhraseSink copy) throws IOException {
    return verify(sink -> parseInto(both(sink, copy)));
  }

  private static PhraseSink both(PhraseSink first, PhraseSink second) {
    return (source, length) -> {
      first.accept(source, length);
      second.accept(source, length);
    };
  }

  /** Spools the phrases into a folder while the clock runs. The check then verifies them. */
  Check intoSpool(JobClock clock, Path folder) throws IOException {
    if (options.reference() != ReferenceStrategy.PREFIX) {
      Row figures = clock.time(this::whileParsing);
      return () -> figures;
    }
    // If the parse fails, the worker is ended, and the spool goes with it.
    PhraseSpool spool = new PhraseSpool(folder, SPOOL_HEAP_BYTES);
    ParseResult parse = clock.time(() -> parseInto(spool));
    return () -> {
      try (spool) {
        return verify(
            sink -> {
              spool.reader().transferTo(sink);
              return parse;
            });
      }
    };
  }

  private ParseResult parseInto(PhraseSink sink) throws IOException {
    return parser.parse(text, options, new BoundsCheck(sink, text.length().orElse(Long.MAX_VALUE)));
  }

  private Row verify(PhraseSource phrases) throws IOException {
    boolean bidirectional = parser.algorithmInfo().bidirectional();
    boolean withHeights = text.length().orElse(Long.MAX_VALUE) <= LONGEST_WITH_HEIGHTS;
    if (!bidirectional && !withHeights) {
      return new Job(options).run(job -> verify(phrases, job));
    }
    ParseOptions reading =
        options.withBidirectional(bidirectional).withMemory(LONGEST_WITH_HEIGHTS);
    try (PhraseSpool spool = new PhraseSpool(options.tempDirectory(), SPOOL_HEAP_BYTES)) {
      Row figures;
      if (bidirectional) {
        ParseResult result = phrases.pushInto(spool);
        figures =
            figures(result.withPhrases(Phrases.verify(text, spool.reader(), 0, reading).phrases()));
      } else {
        figures =
            new Job(options).run(job -> verify(sink -> phrases.pushInto(both(sink, spool)), job));
      }
      if (!withHeights) {
        return figures;
      }
      ParseStatistics shape = Phrases.statistics(spool.reader(), ParseReference.NONE, reading);
      return figures.with("height_max", shape.maxHeight()).with("height_mean", shape.meanHeight());
    }
  }

  private Row verify(PhraseSource phrases, Job job) throws IOException {
    RandomAccessText mapped = job.map(text);
    if (mapped.size() <= Environment.ram() / 2) {
      return verify(phrases, new Verifier(mapped, options.listener()));
    }
    FarCopies far = new FarCopies(mapped, FAR_DISTANCE, FarCopies.LARGEST_BATCH);
    Row figures = verify(phrases, new Verifier(mapped, options.listener(), far));
    far.checkBatch();
    return figures;
  }

  private static Row verify(PhraseSource phrases, Verifier verifier) throws IOException {
    BitCounter counter = new BitCounter();
    ParseResult result = phrases.pushInto(both(verifier, counter));
    return figures(result.withPhrases(verifier.finish().phrases()))
        .with(figures(Sources.OWN, counter.bits()));
  }

  /** Returns what a parser reports of its own parse. */
  static Row figures(ParseResult result) {
    Row row =
        Row.empty().with("phrases", result.phrases()).with("own_phrases", result.nativePhrases());
    List<ParseResult.Level> levels = result.levels();
    return levels.isEmpty()
        ? row
        : row.with("ell", levels.get(0).referenceSize())
            .with("levels", levels.size())
            .with("first_stage", levels.get(0).phrases())
            .with("second_stage", levels.get(levels.size() - 1).phrases());
  }

  /** Returns the size of a parse in bits under each code, for one choice of sources. */
  static Row figures(Sources sources, Map<EliasCode, Long> sizes) {
    Row row = Row.empty();
    for (EliasCode code : EliasCode.values()) {
      row = row.with(Probes.bits(code, sources), requireNonNull(sizes.get(code)).longValue());
    }
    return row;
  }

  /**
   * Refuses a phrase with a negative number or one that ends past the text. Without this check, a
   * parser that emits phrases without end would fill the disk before any of them was verified.
   */
  private static final class BoundsCheck implements PhraseSink {
    private final PhraseSink next;
    private final long textLength;
    private long position;

    BoundsCheck(PhraseSink next, long textLength) {
      this.next = next;
      this.textLength = textLength;
    }

    @Override
    public void accept(long source, long length) throws IOException {
      long covered = Math.max(1, length);
      if ((source | length) < 0 || covered > textLength - position) {
        throw new InvalidPhrasesException(
            "the phrase (%s, %s) at byte %s does not lie within the text of %s bytes"
                .formatted(source, length, position, textLength));
      }
      position += covered;
      next.accept(source, length);
    }
  }
}
