package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;

/**
 * Finds the canonical sources of the reference's own LZ phrases, so that ReLZ gives such a phrase
 * the same metasymbol as an equal RLZ phrase. An instance is one batch of phrases, for one thread.
 */
final class CanonicalSources {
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
   * Reads a pair {@code (rank, length)} for each phrase of the reference, and pushes a pair {@code
   * (canonical source, length)} into {@code names}. It runs on all threads.
   */
  static void rewrite(PhraseReader ranked, ReferenceIndex index, Workers workers, PhraseSink names)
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
