package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.Text;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.reference.ReferenceSource;
import org.relz.parsers.run.Job;

/** The steps of RLZ_pref over one pass of a text, which is never in memory beyond the reference. */
public final class FirstStage {

  private final ReferenceSource.Reference input;
  private final Job job;
  private final IndexedBytes reference;
  private @Nullable ReferenceIndex index;
  private long phrases;

  /** Gets the reference and sorts its suffixes. */
  public FirstStage(Text text, Job job) throws IOException {
    this.input = ReferenceSource.of(job.options().reference()).open(text, job);
    this.job = job;
    this.reference = new IndexedBytes(input.bytes(), job);
  }

  /**
   * Pushes the LZ parse of the reference into one sink, and what naming it takes into the other.
   */
  public void parseReference(PhraseSink sink, PhraseSink ranks) throws IOException {
    phrases += reference.parse(job, sink, ranks);
  }

  /**
   * Gives the phrases of the reference the sources that {@link #parseRest} gives to the same
   * strings. The results are names, not phrases: such a source need not come earlier.
   */
  public void nameReferencePhrases(PhraseReader ranks, PhraseSink names) throws IOException {
    job.listener().stage("naming phrases", -1);
    Namer.rewrite(ranks, index(), job.workers(), names);
  }

  /** Pushes the RLZ parse of the rest into the sink, and returns the figures of the whole stage. */
  public ParseResult parseRest(RestParser parser, PhraseSink sink) throws IOException {
    PushbackInputStream in = new PushbackInputStream(input.rest());
    ParseResult rest = ParseResult.of(0, 0);
    int first = in.read();
    if (first >= 0) {
      in.unread(first);
      job.listener().stage("indexing the reference", -1);
      ReferenceIndex searchable = index();
      job.listener().stage("RLZ", input.restLength().orElse(-1));
      rest = parser.parse(searchable, in, sink);
    }
    int size = reference.bytes().length;
    long external = input.external() ? size : 0;
    ParseResult.Level level =
        new ParseResult.Level(size, size + rest.length(), phrases + rest.phrases());
    return ParseResult.of(level.symbols() - external, level.phrases())
        .withExternalReference(external)
        .withLevels(List.of(level));
  }

  /** Built late, so that its tables take the place of the working space of exact LZ. */
  private ReferenceIndex index() throws IOException {
    if (index == null) {
      index = new ReferenceIndex(reference, job.workers());
    }
    return index;
  }
}
