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
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;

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
    this.input = ReferenceSource.open(job.options().reference(), text, job);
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

  /**
   * Finds the canonical sources of the reference's own LZ phrases, so that ReLZ gives such a phrase
   * the same metasymbol as an equal RLZ phrase. An instance is one batch of phrases, for one
   * thread.
   */
  private static final class CanonicalSources {
    private static final int LANES = 128;
    private static final int CAPACITY = 64 * LANES;
    private static final int MOST_BATCHES = 64;

    private final BatchSearch search;
    // Phrase i of the batch is the bytes [starts[i], starts[i + 1]) of the reference.
    private final int[] starts = new int[CAPACITY + 1];
    // Before the search, the rank of the suffix at which phrase i starts. After it, the canonical
    // source.
    private final int[] ranksThenSources = new int[CAPACITY];
    private int size;

    private CanonicalSources(ReferenceIndex index) {
      this.search = new BatchSearch(index, index.bytes, LANES);
    }

    /**
     * Reads a pair {@code (rank, length)} for each phrase of the reference, and pushes a pair
     * {@code (canonical source, length)} into {@code names}. It runs on all threads.
     */
    static void rewrite(
        PhraseReader ranked, ReferenceIndex index, Workers workers, PhraseSink names)
        throws IOException {
      Pipeline<CanonicalSources> pipeline =
          new Pipeline<>(workers, MOST_BATCHES, batch -> batch.drainTo(names));
      for (int position = 0; position < index.bytes.length; ) {
        CanonicalSources batch = pipeline.recycle(() -> new CanonicalSources(index));
        position = batch.read(ranked, position);
        pipeline.submit(batch::search);
      }
      pipeline.finish();
    }

    /**
     * Reads a batch whose first phrase is at {@code position}, and returns where its last one ends.
     */
    private int read(PhraseReader ranked, int position) throws IOException {
      starts[0] = position;
      for (size = 0; size < CAPACITY && ranked.next(); size++) {
        ranksThenSources[size] = (int) ranked.source();
        starts[size + 1] = starts[size] + (int) ranked.length();
      }
      return starts[size];
    }

    private CanonicalSources search() {
      for (int first = 0; first < size; first += LANES) {
        search(first, Math.min(LANES, size - first));
      }
      return this;
    }

    private void search(int first, int count) {
      for (int lane = 0; lane < count; lane++) {
        search.set(lane, starts[first + lane], starts[first + lane + 1]);
      }
      search.runFromRanks(ranksThenSources, first, count);
      for (int lane = 0; lane < count; lane++) {
        ranksThenSources[first + lane] = search.source(lane);
      }
    }

    private void drainTo(PhraseSink names) throws IOException {
      for (int i = 0; i < size; i++) {
        names.accept(ranksThenSources[i], starts[i + 1] - starts[i]);
      }
    }
  }
}
