package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Job;

/** The steps of RLZ_pref over one pass of a text, which is never in memory beyond the reference. */
public final class FirstStage {
  private static final int NAMING_LANES = 128;

  private final InputStream in;
  private final OptionalLong textLength;
  private final Job job;
  private final IndexedBytes reference;
  private @Nullable ReferenceIndex index;
  private long phrases;

  /** Reads the reference off the front of the stream and sorts its suffixes. */
  public FirstStage(InputStream in, OptionalLong textLength, Job job) throws IOException {
    this.in = in;
    this.textLength = textLength;
    this.job = job;
    long size = job.options().referenceSize().orElse(IndexedBytes.capacity(job.memory()));
    this.reference =
        new IndexedBytes(IndexedBytes.read(in, textLength, size, "a reference", job), job);
  }

  /** Pushes the LZ parse of the reference into the sink. */
  public void parseReference(PhraseSink sink) throws IOException {
    phrases += reference.parse(job, sink);
  }

  /**
   * Rewrites the phrases of the reference with the sources that {@link #parseRest} gives to the
   * same strings. The results are names, not phrases: such a source need not come earlier.
   */
  public void nameReferencePhrases(PhraseReader parse, PhraseSink names) throws IOException {
    BatchSearch search = new BatchSearch(index(), NAMING_LANES);
    int position = 0;
    for (int count = NAMING_LANES; count == NAMING_LANES; ) {
      for (count = 0; count < NAMING_LANES && parse.next(); count++) {
        int end = position + (int) Math.max(1, parse.length());
        search.set(count, position, end);
        position = end;
      }
      search.run(reference.bytes(), count);
      for (int lane = 0; lane < count; lane++) {
        names.accept(search.source(lane, reference.bytes()), search.length(lane));
      }
    }
  }

  /** Pushes the RLZ parse of the rest into the sink, and returns the figures of the whole stage. */
  public ParseResult.Level parseRest(PhraseSink sink) throws IOException {
    int size = reference.bytes().length;
    job.listener().stage("RLZ", textLength.orElse(-1) - size);
    ParseResult rest = new RlzStream(index(), job).parse(in, sink);
    return new ParseResult.Level(size, size + rest.length(), phrases + rest.phrases());
  }

  /** Built late, so that its tables take the place of the working space of KKP3. */
  private ReferenceIndex index() throws IOException {
    if (index == null) {
      index = new ReferenceIndex(reference, job.workers());
    }
    return index;
  }
}
