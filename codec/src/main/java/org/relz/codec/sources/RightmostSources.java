package org.relz.codec.sources;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.MemoryRate;
import org.relz.parsers.suffix.LcpIndex;

/**
 * Points each copy to its closest earlier occurrence. The occurrences of a string are a range of
 * the suffix array, and the closest is the greatest entry in that range below the current position.
 * A tree over the suffix array answers this query: each node keeps the greatest position below it
 * that the parse has passed.
 */
public final class RightmostSources implements PhraseSink {
  private static final MemoryRate MEMORY = new MemoryRate(14, "choose other sources");
  private static final int FAN_BITS = 5;
  private static final int FAN = 1 << FAN_BITS;

  private final LcpIndex index;
  // levels[0] is the suffix array. levels[h][i] is the node above the FAN entries from levels[h -
  // 1][FAN * i] on.
  private final int[][] levels;
  private final PhraseSink sink;
  private int position;

  public RightmostSources(RandomAccessText text, Job job, PhraseSink sink) throws IOException {
    MEMORY.require(text.size(), "the index for the rightmost sources", job);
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

  /**
   * Returns the greatest position before the current one among the ranks {@code [from, to)}. The
   * range of a copy always has such a position, so the 0 in a node that is still empty does no
   * harm.
   */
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
