package org.relz.baselines.emlz;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.LcpIndex;
import org.relz.parsers.suffix.PermutedLcp;

/**
 * For each position of a block, the longest match that starts before the block.
 *
 * <p>The scan records each matching statistic at only one of the block's suffixes that have it. The
 * inversion then passes the matches on from rank to rank, in both directions, cutting each down to
 * the common prefix of the two suffixes.
 */
final class EarlierMatches {
  private final int sourceBits;

  // For each rank, (length << sourceBits) | source of its best match. The greatest such word is
  // kept, so the result does not depend on the order in which the threads offer matches.
  private final AtomicLongArray best;

  // The block's inverse suffix array; empty for the first block, which has no earlier text.
  private final int[] ranks;

  EarlierMatches(RandomAccessText text, byte[] block, int[] sa, History history, Job job)
      throws IOException {
    sourceBits = sourceBits(text.size());
    boolean isFirstBlock = history.end() == 0;
    best = new AtomicLongArray(isFirstBlock ? 0 : block.length);
    if (isFirstBlock) {
      ranks = new int[0];
      return;
    }
    job.listener().stage("scanning the " + history.end() + " bytes before the block", -1);
    scan(text, block, sa, history.stretches(), job.workers());
    // The array holds the LCP values in text order first, and is then reused for the ranks.
    ranks = PermutedLcp.of(block, sa, job.workers());
    spread(sa, ranks);
    LcpIndex.invert(sa, ranks, job.workers());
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

  /** Loads what {@link #offer} will read, to bring it into the cache. */
  long prefetch(int rank) {
    return best.getPlain(rank);
  }

  /** Records that the suffix of a rank has a match at a source. Any thread may call this. */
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

  /**
   * Offers a rank its neighbour's match, cut to the {@code shared} bytes common to both suffixes.
   */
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
