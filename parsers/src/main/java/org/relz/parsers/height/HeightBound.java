package org.relz.parsers.height;

import java.io.IOException;
import java.util.Optional;
import org.relz.parsers.AlgorithmInfo;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseResult;
import org.relz.parsers.Parser;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.io.PhraseSpool;
import org.relz.parsers.run.Job;

/**
 * A parser that obeys {@link ParseOptions#maxHeight}. It lets another parser finish, and then has
 * {@link Lowering} rewrite the phrases. So each of the two has the whole memory budget.
 */
public record HeightBound(Parser unbounded) implements Parser {
  /** Makes the phrases that are to be rewritten, under options without a bound. */
  public interface Source {
    ParseResult parse(ParseOptions options, PhraseSink sink) throws IOException;
  }

  private static final int SPOOL_HEAP_BYTES = 1 << 20;
  // The plain policy is taken at once if it adds at most one phrase for this many.
  private static final int PHRASES_PER_ADDED = 32;

  @Override
  public String name() {
    return unbounded.name();
  }

  @Override
  public AlgorithmInfo algorithmInfo() {
    return unbounded.algorithmInfo();
  }

  @Override
  public boolean usesReference() {
    return unbounded.usesReference();
  }

  @Override
  public ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException {
    if (options.maxHeight().isPresent() && algorithmInfo().bidirectional()) {
      throw new IllegalArgumentException(
          name() + " is bidirectional, so it takes no bound on the height");
    }
    return apply((plain, phrases) -> unbounded.parse(text, plain, phrases), 0, options, sink);
  }

  /** Pushes the phrases of the source into the sink, rewritten if the options have a bound. */
  public static ParseResult apply(
      Source source, long referenceFileBytes, ParseOptions options, PhraseSink sink)
      throws IOException {
    if (options.maxHeight().isEmpty()) {
      return source.parse(options, sink);
    }
    int bound = options.maxHeight().getAsInt();
    try (PhraseSpool spool = new PhraseSpool(options.tempDirectory(), SPOOL_HEAP_BYTES)) {
      ParseResult result = source.parse(options.withoutMaxHeight(), spool);
      long count =
          new Job(options)
              .needingAtMost(referenceFileBytes + spool.textLength(), Long.SIZE)
              .run(job -> new Tries(spool, referenceFileBytes, job).pushBest(bound, sink));
      // The parser's own count of its phrases says nothing of the rewritten ones.
      return ParseResult.of(result.length(), count)
          .withExternalReference(result.externalReference())
          .withLevels(result.levels())
          .withSteps(result.steps());
    }
  }

  /** Rewrites one parse under several policies. */
  private record Tries(PhraseSpool phrases, long referenceFileBytes, Job job) {
    /**
     * The plain policy suits a bound that few bytes exceed, and text without versions. The sparing
     * one suits the rest. Returns the number of phrases.
     */
    long pushBest(int bound, PhraseSink sink) throws IOException {
      Lowering.Policy plain = Lowering.Policy.plain(bound);
      Optional<PhraseTable> cheap = rewrite(plain, phrases.count() / PHRASES_PER_ADDED);
      PhraseTable best =
          cheap.isPresent()
              ? cheap.get()
              : rewrite(Lowering.Policy.sparing(bound), Long.MAX_VALUE).orElseThrow();
      long added = best.count() - phrases.count();
      if (cheap.isEmpty() && added > phrases.count() / PHRASES_PER_ADDED) {
        best = rewrite(plain, added).orElse(best);
      }
      best.transferTo(sink);
      return best.count();
    }

    /** Returns the rewritten parse, or nothing as soon as it has too many more phrases. */
    private Optional<PhraseTable> rewrite(Lowering.Policy policy, long mostAdded)
        throws IOException {
      long end = referenceFileBytes + phrases.textLength();
      PhraseTable table =
          job.own(
              new PhraseTable(referenceFileBytes, job.memory() / 8, job.options().tempDirectory()));
      job.listener().stage("bounding the height", end);
      try (Replay heights =
          Replay.ofHeights(1, end, job.memory() / 2, job.options().tempDirectory())) {
        Lowering lowering = new Lowering(policy, table, heights);
        PhraseReader reader = phrases.reader();
        for (long read = 1; reader.next(); read++) {
          lowering.accept(reader.source(), reader.length());
          if (table.count() - read > mostAdded) {
            table.close();
            return Optional.empty();
          }
          if (read % 1024 == 0) {
            job.listener().progress(table.end());
          }
        }
      }
      return Optional.of(table);
    }
  }
}
