package org.relz.baselines.emlz;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.io.StopSignals;
import org.relz.parsers.run.Interrupts;

/**
 * Computes the matching statistics of the earlier text against a block, from right to left. One
 * scanner advances 32 lanes in lockstep, so that their cache misses overlap.
 *
 * <p>A lane knows where the text from its position on would stand among the block's sorted
 * suffixes, and its longest common prefix (LCP) with the neighbour on each side. The longer LCP is
 * the matching statistic. When the lane steps back over a byte, a neighbour that is preceded by the
 * same byte stays its neighbour, and the LCP grows by one. Any other neighbour is new, and its LCP
 * is found by comparing bytes. Those are the irreducible LCP values, whose sum is O(n log n)
 * (Kärkkäinen, Manzini and Puglisi), so the scan needs no LCP array.
 */
final class Scanner {
  private static final int LANES = 32;
  private static final int UNKNOWN = -1;

  private final RandomAccessText text;
  private final byte[] block;
  private final int[] sa;
  private final BlockBwt bwt;
  private final EarlierMatches matches;

  // Takes the values that are loaded only to bring them into the cache.
  private final long[] scratch = new long[LANES];
  private final Lane[] lanes = new Lane[LANES];

  private static final class Lane {
    // The bounds of the stretch; see History.Stretch.
    long floor;
    long start;

    // The position that the scan has reached, and the byte there.
    long position;
    int symbol;

    // How many of the block's suffixes are smaller than the text from the position on.
    int rank;

    // The common prefix of that text with the suffixes of rank - 1 and of rank, or UNKNOWN.
    int lcpBelow;
    int lcpAbove;
  }

  Scanner(RandomAccessText text, byte[] block, int[] sa, BlockBwt bwt, EarlierMatches matches) {
    this.text = text;
    this.block = block;
    this.sa = sa;
    this.bwt = bwt;
    this.matches = matches;
    Arrays.setAll(lanes, i -> new Lane());
  }

  /** Scans until no stretch is left. */
  void scan(History.Stretches stretches) {
    int active = 0;
    for (boolean more = true; more || active > 0; ) {
      Interrupts.check();
      while (more && active < LANES) {
        StopSignals.throwPendingFault();
        History.Stretch stretch = stretches.next();
        more = stretch != null;
        if (stretch != null && stretch.floor() < stretch.end()) {
          begin(lanes[active++], stretch);
        }
      }
      stepBack(active);
      readAhead(active);
      active = recordMatches(active);
    }
  }

  /** Places a lane at the end of a stretch by binary search. */
  private void begin(Lane lane, History.Stretch stretch) {
    lane.floor = stretch.floor();
    lane.start = stretch.start();
    lane.position = stretch.end();
    lane.lcpBelow = 0;
    lane.lcpAbove = 0;
    int low = 0;
    for (int high = sa.length; low < high; ) {
      int middle = (low + high) >>> 1;
      int shared = commonPrefix(lane.position, middle, Math.min(lane.lcpBelow, lane.lcpAbove));
      int next = sa[middle] + shared;
      if (next == block.length || (block[next] & 0xff) < text.at(lane.position + shared)) {
        low = middle + 1;
        lane.lcpBelow = shared;
      } else {
        high = middle;
        lane.lcpAbove = shared;
      }
    }
    lane.rank = low;
  }

  /** Moves each lane one byte to the left. The LCP with a new neighbour becomes UNKNOWN. */
  private void stepBack(int active) {
    for (int i = 0; i < active; i++) {
      lanes[i].symbol = text.at(--lanes[i].position);
    }
    for (int i = 0; i < active; i++) {
      scratch[i] = bwt.prefetch(lanes[i].symbol, lanes[i].rank);
    }
    for (int i = 0; i < active; i++) {
      Lane lane = lanes[i];
      lane.lcpBelow =
          lane.rank > 0 && bwt.isPrecededBy(lane.rank - 1, lane.symbol)
              ? lane.lcpBelow + 1
              : UNKNOWN;
      lane.lcpAbove =
          lane.rank < sa.length && bwt.isPrecededBy(lane.rank, lane.symbol)
              ? lane.lcpAbove + 1
              : UNKNOWN;
      lane.rank = bwt.stepBack(lane.symbol, lane.rank);
    }
  }

  /**
   * Loads what {@link #recordMatches} will read. {@code lcp >> 31} is all ones for an UNKNOWN LCP
   * and zero for a known one, so a lane that needs no comparison loads index 0, without a branch.
   */
  private void readAhead(int active) {
    for (int i = 0; i < active; i++) {
      int rank = Math.min(lanes[i].rank, sa.length - 1);
      scratch[i] =
          matches.prefetch(rank) ^ sa[rank & ((lanes[i].lcpBelow | lanes[i].lcpAbove) >> 31)];
    }
    for (int i = 0; i < active; i++) {
      Lane lane = lanes[i];
      int below = Math.max(0, lane.rank - 1) & (lane.lcpBelow >> 31);
      int above = Math.min(lane.rank, sa.length - 1) & (lane.lcpAbove >> 31);
      scratch[i] = block[sa[below]] ^ block[sa[above]];
    }
  }

  /**
   * Computes the UNKNOWN LCPs and records each lane's match. Lanes that have finished move behind
   * the active ones, whose new number is returned.
   */
  private int recordMatches(int active) {
    for (int i = active - 1; i >= 0; i--) {
      Lane lane = lanes[i];
      if (lane.lcpBelow < 0) {
        lane.lcpBelow = lane.rank == 0 ? 0 : commonPrefix(lane.position, lane.rank - 1, 0);
      }
      if (lane.lcpAbove < 0) {
        lane.lcpAbove = lane.rank == sa.length ? 0 : commonPrefix(lane.position, lane.rank, 0);
      }
      int length = Math.max(lane.lcpBelow, lane.lcpAbove);
      if (length > 0) {
        matches.offer(length == lane.lcpBelow ? lane.rank - 1 : lane.rank, lane.position, length);
      }
      // A match that ends by lane.start lies within a long phrase, as do all matches to its left.
      if (lane.position == lane.floor || lane.position + length <= lane.start) {
        lanes[i] = lanes[--active];
        lanes[active] = lane;
      }
    }
    return active;
  }

  /**
   * Returns the LCP of the text at a position and the suffix of a rank, given that it is at least
   * {@code known}. The position is not after the block's start, so the suffix ends before the text
   * does.
   */
  private int commonPrefix(long position, int rank, int known) {
    int suffix = sa[rank];
    int limit = block.length - suffix;
    for (; known <= limit - Long.BYTES; known += Long.BYTES) {
      long difference = text.word(position + known) ^ Bytes.word(block, suffix + known);
      if (difference != 0) {
        return known + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
    }
    while (known < limit && text.at(position + known) == (block[suffix + known] & 0xff)) {
      known++;
    }
    return known;
  }
}
