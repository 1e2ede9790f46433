package org.relz.codec.sources;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.suffix.LcpIndex;

/**
 * Points each copy to its closest occurrence: the greatest position so far in the string's range of
 * the suffix array. A tree over the ranks keeps the latest position under each of its nodes.
 */
public final class RightmostSources implements PhraseSink {
  private static final int BYTES_PER_SYMBOL = 14;
  private static final int FAN_BITS = 5;
  private static final int FAN = 1 << FAN_BITS;

  private final LcpIndex index;
  // The suffix array, and above it the latest position passed in each group of the level below.
  private final int[][] levels;
  private final PhraseSink sink;
  private int position;

  public RightmostSources(RandomAccessText text, Job job, PhraseSink sink) throws IOException {
    if (text.size() >= Bytes.MAX_ARRAY) {
      throw new LimitExceededException("rightmost sources are for texts below 2 GiB");
    }
    if (text.size() * BYTES_PER_SYMBOL > job.memory()) {
      throw new LimitExceededException(
          "the index for rightmost sources does not fit in memory", text.size() * BYTES_PER_SYMBOL);
    }
    byte[] bytes = new byte[(int) text.size()];
    text.copy(0, bytes, 0, bytes.length);
    job.listener().stage("sorting suffixes", -1);
    this.index = new LcpIndex(bytes, job.workers());
    List<int[]> tree = new ArrayList<>(List.of(index.sa));
    for (int size = bytes.length; size > 1; ) {
      size = size / FAN + 1;
      tree.add(new int[size]);
    }
    this.levels = tree.toArray(int[][]::new);
    this.sink = sink;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if (length == 0) {
      sink.accept(source, 0);
    } else {
      int rank = index.ranks[position];
      sink.accept(
          latest(index.firstSharing(rank, (int) length), index.endOfSharing(rank, (int) length)),
          length);
    }
    for (long left = Math.max(1, length); left > 0; left--, position++) {
      Interrupts.checkAt(position);
      for (int height = 1, node = index.ranks[position]; height < levels.length; height++) {
        node >>>= FAN_BITS;
        levels[height][node] = position;
      }
    }
  }

  /** The range holds some earlier position, so an empty node's 0 never wins wrongly. */
  private int latest(int from, int to) {
    int best = 0;
    for (int height = 0; from < to; height++, from /= FAN, to /= FAN) {
      while (from < to && from % FAN != 0) {
        best = later(best, levels[height][from++]);
      }
      while (from < to && to % FAN != 0) {
        best = later(best, levels[height][--to]);
      }
    }
    return best;
  }

  private int later(int best, int candidate) {
    return candidate < position ? Math.max(best, candidate) : best;
  }
}
