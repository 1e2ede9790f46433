package org.relz.baselines.emlz;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.MappedFaults;

/**
 * Computes matching statistics of earlier text against a block, from right to left, for many
 * stretches in lockstep so that their cache misses overlap.
 *
 * <p>A lane knows where the text from its position on would stand among the block's suffixes, and
 * how much it shares with the two there. A step back adds one to such a length if that neighbour
 * steps back with it, and measures it afresh if not. These are irreducible LCP values, whose sum is
 * O(n log n), and they spare the LCP array and its range queries.
 */
final class Scanner {
  private static final int LANES = 32;

  private final RandomAccessText text;
  private final byte[] block;
  private final int[] sa;
  private final BlockBwt bwt;
  private final EarlierMatches matches;
  // Takes the loads that are wanted only for the cache lines that they bring in.
  private final long[] scratch = new long[LANES];
  private final Lane[] lanes = new Lane[LANES];

  private static final class Lane {
    long floor;
    long start;
    long position;
    int symbol;
    int rank;
    int below;
    int above;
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
    int open = 0;
    for (boolean more = true; more || open > 0; ) {
      Interrupts.check();
      while (more && open < LANES) {
        MappedFaults.surface();
        History.Stretch stretch = stretches.next();
        more = stretch != null;
        if (stretch != null && stretch.floor() < stretch.end()) {
          begin(lanes[open++], stretch);
        }
      }
      stepBack(open);
      readAhead(open);
      open = record(open);
    }
  }

  /** Places a lane at the end of a stretch by binary search. */
  private void begin(Lane lane, History.Stretch stretch) {
    lane.floor = stretch.floor();
    lane.start = stretch.start();
    lane.position = stretch.end();
    lane.below = 0;
    lane.above = 0;
    int low = 0;
    for (int high = sa.length; low < high; ) {
      int middle = (low + high) >>> 1;
      int match = match(lane.position, middle, Math.min(lane.below, lane.above));
      int next = sa[middle] + match;
      if (next == block.length || (block[next] & 0xff) < text.at(lane.position + match)) {
        low = middle + 1;
        lane.below = match;
      } else {
        high = middle;
        lane.above = match;
      }
    }
    lane.rank = low;
  }

  private void stepBack(int open) {
    for (int i = 0; i < open; i++) {
      lanes[i].symbol = text.at(--lanes[i].position);
    }
    for (int i = 0; i < open; i++) {
      scratch[i] = bwt.touch(lanes[i].symbol, lanes[i].rank);
    }
    for (int i = 0; i < open; i++) {
      Lane lane = lanes[i];
      lane.below = lane.rank > 0 && bwt.follows(lane.rank - 1, lane.symbol) ? lane.below + 1 : -1;
      lane.above =
          lane.rank < sa.length && bwt.follows(lane.rank, lane.symbol) ? lane.above + 1 : -1;
      lane.rank = bwt.prepend(lane.symbol, lane.rank);
    }
  }

  private void readAhead(int open) {
    for (int i = 0; i < open; i++) {
      int rank = Math.min(lanes[i].rank, sa.length - 1);
      scratch[i] = matches.touch(rank) ^ sa[rank & ((lanes[i].below | lanes[i].above) >> 31)];
    }
    for (int i = 0; i < open; i++) {
      Lane lane = lanes[i];
      int below = Math.max(0, lane.rank - 1) & (lane.below >> 31);
      int above = Math.min(lane.rank, sa.length - 1) & (lane.above >> 31);
      scratch[i] = block[sa[below]] ^ block[sa[above]];
    }
  }

  private int record(int open) {
    for (int i = open - 1; i >= 0; i--) {
      Lane lane = lanes[i];
      if (lane.below < 0) {
        lane.below = lane.rank == 0 ? 0 : match(lane.position, lane.rank - 1, 0);
      }
      if (lane.above < 0) {
        lane.above = lane.rank == sa.length ? 0 : match(lane.position, lane.rank, 0);
      }
      int length = Math.max(lane.below, lane.above);
      if (length > 0) {
        matches.offer(length == lane.below ? lane.rank - 1 : lane.rank, lane.position, length);
      }
      if (lane.position == lane.floor || lane.position + length <= lane.start) {
        lanes[i] = lanes[--open];
        lanes[open] = lane;
      }
    }
    return open;
  }

  /**
   * The text from a position no later than the block is at least as long as any of its suffixes.
   */
  private int match(long position, int rank, int known) {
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
