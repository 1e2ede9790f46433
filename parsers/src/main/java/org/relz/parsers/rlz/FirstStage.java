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

/**
 * The steps of RLZ_pref, which {@link RlzPref} and ReLZ both call. Of the text, only the reference
 * is kept in memory; the rest streams by.
 */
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
   * Pushes the LZ parse of the reference into {@code sink}.
   *
   * @param ranks gets the pairs that {@link #nameReferencePhrases} needs
   */
  public void parseReference(PhraseSink sink, PhraseSink ranks) throws IOException {
    phrases += reference.parse(job, sink, ranks);
  }

  /**
   * Pushes each LZ phrase of the reference into {@code names} with its canonical source, the one
   * that {@link #parseRest} gives to the same string. These pairs serve only to tell which phrases
   * are equal. They are no parse, since a canonical source may lie after its phrase.
   *
   * @param ranks the pairs from {@link #parseReference}
   */
  public void nameReferencePhrases(PhraseReader ranks, PhraseSink names) throws IOException {
    job.listener().stage("naming phrases", -1);
    CanonicalSources.rewrite(ranks, index(), job.workers(), names);
  }

  /** Has the rest parsed by RLZ, and returns the figures of the whole stage. */
  public ParseResult parseRest(RestParser parser) throws IOException {
    PushbackInputStream in = new PushbackInputStream(input.rest());
    ParseResult rest = ParseResult.of(0, 0);
    // Peek at one byte, so that no search tables are built if the reference is the whole text.
    int first = in.read();
    if (first >= 0) {
      in.unread(first);
      job.listener().stage("indexing the reference", -1);
      ReferenceIndex searchable = index();
      job.listener().stage("RLZ", input.restLength().orElse(-1));
      rest = parser.parse(searchable, in);
    }
    int size = reference.bytes().length;
    long external = input.external() ? size : 0;
    ParseResult.Level level =
        new ParseResult.Level(size, size + rest.length(), phrases + rest.phrases());
    return ParseResult.of(level.symbols() - external, level.phrases())
        .withExternalReference(external)
        .withLevels(List.of(level));
  }

  /**
   * Builds the index on first use. By then exact LZ has freed its working space, which makes room
   * for the index's table.
   */
  private ReferenceIndex index() throws IOException {
    if (index == null) {
      index = new ReferenceIndex(reference, job.workers());
    }
    return index;
  }
}
