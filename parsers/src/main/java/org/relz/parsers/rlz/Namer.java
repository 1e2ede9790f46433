package org.relz.parsers.rlz;

import java.io.IOException;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;

/** A batch of the reference's own phrases, whose sources it makes canonical. */
final class Namer {
  private static final int LANES = 128;
  private static final int CAPACITY = 64 * LANES;
  private static final int MOST_BATCHES = 64;

  private final BatchSearch search;
  private final int[] starts = new int[CAPACITY + 1];
  // First the rank of each phrase's own suffix, and then its source.
  private final int[] places = new int[CAPACITY];
  private int size;

  private Namer(ReferenceIndex index) {
    this.search = new BatchSearch(index, index.bytes, LANES);
  }

  /** Turns pairs of a rank and a length into names, on all threads. */
  static void rewrite(PhraseReader ranked, ReferenceIndex index, Workers workers, PhraseSink names)
      throws IOException {
    Pipeline<Namer> pipeline = new Pipeline<>(workers, MOST_BATCHES, batch -> batch.drainTo(names));
    for (int position = 0; position < index.bytes.length; ) {
      Namer batch = pipeline.recycle(() -> new Namer(index));
      position = batch.read(ranked, position);
      pipeline.submit(batch::search);
    }
    pipeline.finish();
  }

  private int read(PhraseReader ranked, int position) throws IOException {
    starts[0] = position;
    for (size = 0; size < CAPACITY && ranked.next(); size++) {
      places[size] = (int) ranked.source();
      starts[size + 1] = starts[size] + (int) ranked.length();
    }
    return starts[size];
  }

  private Namer search() {
    for (int first = 0; first < size; first += LANES) {
      search(first, Math.min(LANES, size - first));
    }
    return this;
  }

  private void search(int first, int count) {
    for (int lane = 0; lane < count; lane++) {
      search.set(lane, starts[first + lane], starts[first + lane + 1]);
    }
    search.runFrom(places, first, count);
    for (int lane = 0; lane < count; lane++) {
      places[first + lane] = search.source(lane);
    }
  }

  private void drainTo(PhraseSink names) throws IOException {
    for (int i = 0; i < size; i++) {
      names.accept(places[i], starts[i + 1] - starts[i]);
    }
  }
}
