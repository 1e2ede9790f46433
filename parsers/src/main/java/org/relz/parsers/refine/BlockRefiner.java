package org.relz.parsers.refine;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Job;

/**
 * Takes a cover a block at a time: first all threads index the block, then all parse it again. The
 * blocks and lanes are fixed, so the threads do not change the result.
 */
final class BlockRefiner implements IntervalSink {
  private static final int RUN = Reparser.LANES * Reparser.LANE_SIZE;
  private static final int RUNS = 8;

  private final Job job;
  private final IntervalSink sink;
  private final Intervals block;
  private final Indexer[] indexers;
  private final Reparser[] reparsers;
  private long done;

  BlockRefiner(
      RandomAccessText text,
      GramTable table,
      int tailRounds,
      long intervals,
      Job job,
      IntervalSink sink) {
    this.job = job;
    this.sink = sink;
    reparsers = new Reparser[(int) Math.min(RUNS, intervals / RUN + 1)];
    Arrays.setAll(reparsers, i -> new Reparser(text, table, tailRounds));
    indexers =
        new Indexer[Math.min(reparsers.length, Math.min(GramTable.PARTS, job.workers().threads()))];
    Arrays.setAll(indexers, i -> new Indexer(text, table, i, indexers.length));
    // The last place is for the interval after the block, whose start ends the block's indexing.
    block = new Intervals(reparsers.length * RUN + 1);
  }

  @Override
  public void accept(long start, long end, long distance) throws IOException {
    block.add(start, end, distance);
    if (block.size == block.starts.length) {
      refine(block.size - 1);
      block.size = 0;
      block.add(start, end, distance);
    }
  }

  void finish() throws IOException {
    if (block.size > 0) {
      block.starts[block.size] = block.ends[block.size - 1];
      refine(block.size);
    }
  }

  private void refine(int count) throws IOException {
    job.workers().forEach(indexers.length, i -> indexers[i].index(block, count));
    int runs = (count + RUN - 1) / RUN;
    job.workers()
        .forEach(
            runs,
            i ->
                reparsers[i].parse(
                    block,
                    i * RUN,
                    Math.min(count, (i + 1) * RUN),
                    i == 0 ? done : block.ends[i * RUN - 1]));
    for (int i = 0; i < runs; i++) {
      reparsers[i].drainTo(sink);
    }
    done = block.ends[count - 1];
    job.listener().progress(done);
  }
}
