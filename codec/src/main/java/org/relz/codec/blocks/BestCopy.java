package org.relz.codec.blocks;

import org.relz.codec.streams.Level;

/**
 * The cost model of the {@link CopyChooser}. Of the copies that are offered for one token, it keeps
 * the best among those that save bits. All costs are estimates, from {@link DataKind}.
 */
final class BestCopy {
  // A new alignment is partly an investment, since later copies may use it too. So when copies are
  // ranked, only this share of its bits counts.
  private static final double ALIGNMENT_SHARE = 0.5;

  // The extra cost of a token that has plain bytes before its copy.
  private static final int PLAIN_RUN_BITS = 2;

  long start;
  long end;
  long alignment;

  private final int window;
  private final boolean isFast;
  private double bitsPerByte = Double.MAX_VALUE;

  BestCopy(Level level) {
    this.window = level.dictionary();
    this.isFast = level.isFast();
  }

  void clear() {
    bitsPerByte = Double.MAX_VALUE;
  }

  /** Tells whether a copy has been kept since {@link #clear}. */
  boolean exists() {
    return bitsPerByte < Double.MAX_VALUE;
  }

  /**
   * Offers the copy of {@code [from, to)} under an alignment. It is kept if it saves more bits than
   * it costs, and if its token has the lowest cost so far for each byte that the token covers.
   *
   * @param tokenStart where the plain bytes before the copy start
   */
  void offer(long from, long to, long offered, long tokenStart, DataKind kind, BlockDraft draft) {
    boolean near = offered > 0 && offered <= window;
    double gain = (to - from) * (near ? kind.nearGain(isFast) : kind.farGain);
    if (gain <= kind.tokenBits) {
      return;
    }
    int alignmentBits = draft.cost(offered, from);
    double rate =
        (kind.tokenBits
                + alignmentBits * ALIGNMENT_SHARE
                + PLAIN_RUN_BITS * Math.min(1, from - tokenStart))
            / (to - tokenStart);
    if (gain > kind.tokenBits + alignmentBits && rate < bitsPerByte) {
      bitsPerByte = rate;
      start = from;
      end = to;
      alignment = offered;
    }
  }
}
