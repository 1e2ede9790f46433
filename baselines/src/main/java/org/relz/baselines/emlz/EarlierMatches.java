package org.relz.baselines.emlz;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.PermutedLcp;

/**
 * For each position of a block, the longest match that starts before the block. The scan notes each
 * of its matches at one suffix, and inversion then spreads them along the suffix array.
 */
final class EarlierMatches {
  private final int sourceBits;
  // By rank: a length above a source. Keeping the greater is the same in any order of threads.
  private final AtomicLongArray best;
  private final int[] ranks;

  EarlierMatches(RandomAccessText text, byte[] block, int[] sa, History history, Job job)
      throws IOException {
    sourceBits = sourceBits(text.size());
    boolean first = history.end() == 0;
    best = new AtomicLongArray(first ? 0 : block.length);
    if (first) {
      ranks = new int[0];
      return;
    }
    job.listener().stage("scanning the " + history.end() + " bytes before the block", -1);
    scan(text, block, sa, history.stretches(), job.workers());
    ranks = PermutedLcp.of(block, sa, job.workers());
    spread(sa, ranks);
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      ranks[sa[rank]] = rank;
    }
  }

  private static int sourceBits(long textLength) {
    return Long.SIZE - Long.numberOfLeadingZeros(textLength);
  }

  /** Returns the longest block whose lengths fit in a word beside the text's positions. */
  static int longestBlock(long textLength) {
    return (int) Math.min(1 << 30, Long.MAX_VALUE >>> sourceBits(textLength));
  }

  private void scan(
      RandomAccessText text, byte[] block, int[] sa, History.Stretches stretches, Workers workers)
      throws IOException {
    BlockBwt bwt = new BlockBwt(block, sa);
    workers.forEach(
        workers.threads(), thread -> new Scanner(text, block, sa, bwt, this).scan(stretches));
  }

  long touch(int rank) {
    return best.getPlain(rank);
  }

  void offer(int rank, long source, int length) {
    long match = ((long) length << sourceBits) | source;
    if (match > best.get(rank)) {
      best.accumulateAndGet(rank, match, Math::max);
    }
  }

  private void spread(int[] sa, int[] permutedLcp) {
    for (int rank = 1; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      inherit(rank, rank - 1, permutedLcp[sa[rank]]);
    }
    for (int rank = sa.length - 1; rank > 0; rank--) {
      Interrupts.checkAt(rank);
      inherit(rank - 1, rank, permutedLcp[sa[rank]]);
    }
  }

  private void inherit(int rank, int neighbour, long shared) {
    long match = best.getPlain(neighbour);
    long cut = (Math.min(shared, match >>> sourceBits) << sourceBits) | sourceOf(match);
    best.setPlain(rank, Math.max(best.getPlain(rank), cut));
  }

  private long sourceOf(long match) {
    return match & ~(-1L << sourceBits);
  }

  int length(int position) {
    return ranks.length == 0 ? 0 : (int) (best.getPlain(ranks[position]) >>> sourceBits);
  }

  long source(int position) {
    return sourceOf(best.getPlain(ranks[position]));
  }
}
