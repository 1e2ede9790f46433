package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * Greedy RLZ of a stream against a reference. The calling thread reads the stream in blocks, all
 * threads of the job parse blocks speculatively, and a {@link Joiner} on the calling thread turns
 * them into the true parse, in order.
 */
final class RlzStream {
  private static final int LANES = 128;
  // Not a power of two, so that the lanes fall into different cache sets.
  private static final int LANE_SIZE = 4040;
  // This many blocks count as fixed buffers, outside the budget. Further ones get what the index
  // leaves of the budget.
  private static final int FREE_BLOCKS = 3;

  private final ReferenceIndex index;
  private final Job job;
  private final int lanes;
  private final int laneSize;

  RlzStream(ReferenceIndex index, Job job) {
    this(index, job, LANES, LANE_SIZE);
  }

  RlzStream(ReferenceIndex index, Job job, int lanes, int laneSize) {
    this.index = index;
    this.job = job;
    this.lanes = lanes;
    this.laneSize = laneSize;
  }

  /** Parses the stream to its end. The phrases have canonical sources. */
  ParseResult parse(InputStream in, PhraseSink sink) throws IOException {
    Joiner joiner = new Joiner(index, sink);
    long length = feed(in, joiner);
    return ParseResult.of(length, joiner.finish());
  }

  /**
   * Passes every block of the stream to the joiner, and returns the length of the stream. The last
   * phrase may still be open in the joiner.
   */
  long feed(InputStream in, Joiner joiner) throws IOException {
    // This must not wait for a share of the heap. A Spark task may run in the JVM of its driver,
    // whose job holds the heap and is waiting for the task.
    long affordable =
        (job.memoryWithoutWaiting() - index.memory()) / Block.MEMORY_PER_BYTE / lanes / laneSize;
    Pipeline<Block> pipeline =
        new Pipeline<>(job.workers(), FREE_BLOCKS + affordable, joiner::join);
    long length = 0;
    for (boolean more = true; more; ) {
      Block block = pipeline.recycle(() -> new Block(index, lanes, laneSize));
      block.read(in);
      more = block.size == block.text.length;
      length += block.size;
      if (block.size > 0) {
        pipeline.submit(block::speculate);
      }
      job.listener().progress(length);
    }
    pipeline.finish();
    return length;
  }
}
