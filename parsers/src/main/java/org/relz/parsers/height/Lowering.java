package org.relz.parsers.height;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * Rewrites a parse from left to right so that no byte is too high, without looking at the text. For
 * each copy:
 *
 * <ol>
 *   <li>While the source lies within one earlier copy, move it to the source of that. This lowers
 *       the copy, and adds no phrase.
 *   <li>If the source is still too high, cut it into <i>pieces</i>. Its part in each phrase that
 *       has a high byte is replaced by that phrase's source, again and again. Neighbouring pieces
 *       that fit together are joined.
 * </ol>
 */
final class Lowering implements PhraseSink {
  /**
   * How much of the bound is kept free for later copies.
   *
   * @param bound the greatest height of a copy
   * @param shortBound that of a short copy. Short copies spell new text, on which all later
   *     versions stand. To cut them once is cheaper than to cut every version at their high bytes.
   * @param slack how far below the bound a long copy goes if it has to be cut, which spares the
   *     next versions from being cut at the same places
   */
  record Policy(int bound, int shortBound, int slack) {
    /** Cuts no more than the bound demands. */
    static Policy plain(int bound) {
      return new Policy(bound, bound, 0);
    }

    static Policy sparing(int bound) {
      return new Policy(bound, Math.max(2, bound / 2), bound / 8);
    }
  }

  private static final int SHORTEST_LONG_COPY = 32;

  private final Policy policy;
  private final PhraseTable out;
  private final Replay heights;
  // The latest piece, which is not in the table yet because the next may extend it.
  private long pieceSource;
  private long pieceLength;

  /** Takes an empty table, and empty heights of one byte each. */
  Lowering(Policy policy, PhraseTable out, Replay heights) throws IOException {
    this.policy = policy;
    this.out = out;
    this.heights = heights;
    heights.appendZeros(out.first);
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if (length == 0 || source >= out.end()) {
      // The table refuses such a copy.
      out.accept(source, length);
      heights.appendZeros(1);
      return;
    }
    long lowest = lowestSource(source, length);
    long period = out.end() - lowest;
    long end = lowest + Math.min(length, period);
    boolean isShort = length < SHORTEST_LONG_COPY;
    int limit = (isShort ? policy.shortBound : policy.bound) - 1;
    if (heights.firstAbove(lowest, end, limit) == end) {
      addCopy(lowest, length);
    } else {
      addPeriodic(lowest, period, 0, length, isShort ? limit : limit - policy.slack);
      endPiece();
    }
  }

  /** Step 1. */
  private long lowestSource(long source, long length) {
    long lowest = source;
    while (lowest >= out.first && length <= out.end() - lowest) {
      long phrase = out.find(lowest);
      long earlier = out.source(phrase);
      if (earlier < 0 || lowest + length > out.start(phrase + 1)) {
        break;
      }
      long period = out.start(phrase) - earlier;
      long offset = (lowest - out.start(phrase)) % period;
      if (offset + length > period) {
        break;
      }
      lowest = earlier + offset;
    }
    return lowest;
  }

  /**
   * Step 2: spells the text {@code [from, to)} by pieces whose sources are at most {@code limit}
   * high. Under the limit -1 that leaves only literals. Each level of the recursion is lower than
   * the one before, so there are at most 255.
   */
  private void addLow(long from, long to, int limit) throws IOException {
    for (long at = from, end; at < to; at = end) {
      long high = heights.firstAbove(at, to, limit);
      if (high == to) {
        addPiece(at, to - at);
        return;
      }
      long phrase = out.find(high);
      long start = Math.max(at, out.start(phrase));
      end = Math.min(to, out.start(phrase + 1));
      addPiece(at, start - at);
      long source = out.source(phrase);
      if (source < 0) {
        endPiece();
        accept(~source, 0);
      } else {
        addPeriodic(
            source, out.start(phrase) - source, start - out.start(phrase), end - start, limit);
      }
    }
  }

  /**
   * Spells bytes of the endless repetition of {@code [source, source + period)}, from an offset on.
   */
  private void addPeriodic(long source, long period, long offset, long length, int limit)
      throws IOException {
    // Many periods become a first one, which is lower still, and a copy of that. The limit -1
    // cannot
    // be met if the bytes may come from a reference file, since those are not known.
    if (length / 2 > period && limit >= (out.first > 0 ? 1 : 0)) {
      addPeriodic(source, period, offset, period, limit - 1);
      endPiece();
      addCopy(out.end() - period, length - period);
      return;
    }
    for (long done = 0, count; done < length; done += count) {
      long phase = (offset + done) % period;
      count = Math.min(length - done, period - phase);
      addLow(source + phase, source + phase + count, limit);
    }
  }

  private void addPiece(long source, long length) throws IOException {
    if (length > 0 && source != pieceSource + pieceLength) {
      endPiece();
    }
    pieceSource = pieceLength == 0 ? source : pieceSource;
    pieceLength += length;
  }

  private void endPiece() throws IOException {
    long length = pieceLength;
    pieceLength = 0;
    if (length > 0) {
      addCopy(lowestSource(pieceSource, length), length);
    }
  }

  /** A copy of one literal becomes that literal, which is lower. */
  private void addCopy(long source, long length) throws IOException {
    long symbol = length == 1 && source >= out.first ? ~out.source(out.find(source)) : -1;
    if (symbol >= 0) {
      accept(symbol, 0);
    } else {
      out.accept(source, length);
      heights.appendCopy(source, length);
    }
  }
}
