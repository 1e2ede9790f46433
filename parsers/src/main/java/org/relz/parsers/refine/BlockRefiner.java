package org.relz.parsers.refine;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.cover.IntervalSink;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/**
 * Step 2: takes the intervals of a cover, and re-parses them a block at a time. First the {@link
 * Indexer}s enter the block's k-grams into the table, each on a thread. Then each <i>section</i> of
 * the block goes to a {@link Reparser}. Blocks and sections have fixed numbers of intervals, so the
 * number of threads does not change the result.
 */
final class BlockRefiner implements IntervalSink {
  // A section has SECTION intervals, and a block has at most SECTIONS sections.
  private static final int SECTION = Reparser.LANES * Reparser.LANE_SIZE;
  private static final int SECTIONS = 8;

  private final Job job;
  private final IntervalSink sink;
  private final Intervals block = new Intervals();
  private final Indexer[] indexers;
  private final Reparser[] reparsers;
  // The text before this position has been re-parsed.
  private long done;

  BlockRefiner(
      RandomAccessText text,
      FirstOccurrences table,
      int tailRounds,
      long intervals,
      Job job,
      IntervalSink sink) {
    this.job = job;
    this.sink = sink;
    reparsers = new Reparser[(int) Math.min(SECTIONS, intervals / SECTION + 1)];
    Arrays.setAll(reparsers, i -> new Reparser(text, table, tailRounds));
    indexers =
        new Indexer
            [Math.min(reparsers.length, Math.min(FirstOccurrences.PARTS, job.workers().threads()))];
    Arrays.setAll(indexers, i -> new Indexer(text, table, i, indexers.length));
  }

  @Override
  public void accept(long start, long end, long distance) throws IOException {
    block.add(start, end, distance);
    // The extra interval is the first of the next block: Indexer.index needs its start.
    if (block.size() > reparsers.length * SECTION) {
      refine(block.size() - 1);
      block.clear();
      block.add(start, end, distance);
    }
  }

  void finish() throws IOException {
    if (block.size() > 0) {
      // No interval follows the last one, so the end of the text stands in for the next start.
      long end = block.end(block.size() - 1);
      block.add(end, end, 0);
      refine(block.size() - 1);
    }
  }

  private void refine(int count) throws IOException {
    job.workers().forEach(indexers.length, i -> indexers[i].index(block, count));
    int sections = (count + SECTION - 1) / SECTION;
    job.workers()
        .forEach(
            sections,
            i ->
                reparsers[i].parse(
                    block,
                    i * SECTION,
                    Math.min(count, (i + 1) * SECTION),
                    i == 0 ? done : block.end(i * SECTION - 1)));
    for (int i = 0; i < sections; i++) {
      reparsers[i].drainTo(sink);
    }
    done = block.end(count - 1);
    job.listener().progress(done);
  }
}
