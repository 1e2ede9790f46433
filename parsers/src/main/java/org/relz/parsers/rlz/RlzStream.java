package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;

/** Greedy RLZ of a stream against a reference, on all threads of a job. */
final class RlzStream {
  private static final int LANES = 128;
  // Not a power of two, so that the lanes fall into different cache sets.
  private static final int LANE_SIZE = 8000;
  // This many blocks are part of the fixed buffers, outside the budget.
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

  /** Parses the stream to its end. Equal phrases reach the sink with equal sources. */
  ParseResult parse(InputStream in, PhraseSink sink) throws IOException {
    long affordable = (job.memory() - index.memory()) / Block.MEMORY_PER_BYTE / lanes / laneSize;
    long inFlight = Math.min(2L * job.workers().threads() - 1, FREE_BLOCKS + affordable);
    Joiner joiner = new Joiner(index, sink);
    Deque<FutureTask<Block>> pending = new ArrayDeque<>();
    Block spent = null;
    long length = 0;
    for (boolean more = true; more || !pending.isEmpty(); ) {
      if (more && pending.size() < inFlight) {
        Block block = spent != null ? spent : new Block(lanes, laneSize);
        block.read(in);
        spent = null;
        more = block.size == block.text.length;
        pending.add(job.workers().offer(() -> block.speculate(index)));
      } else {
        spent = Workers.finishFirst(pending);
        if (spent.size > 0) {
          joiner.join(spent);
        }
        length += spent.size;
        job.listener().progress(length);
      }
    }
    return ParseResult.of(length, joiner.finish());
  }
}
