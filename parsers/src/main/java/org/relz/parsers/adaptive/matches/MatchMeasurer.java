package org.relz.parsers.adaptive.matches;

import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Reference;
import org.relz.parsers.io.Bytes;

/**
 * Turns candidates into {@link ShortMatches} and {@link KnownLengths}, by comparing each with the
 * {@link Reference} in both directions. The {@link PhraseChooser} compares further if it takes a
 * match that was not compared to its ends.
 */
final class MatchMeasurer {
  // Every candidate is first compared for QUICK_LEFT and QUICK_RIGHT bytes, without a branch.
  // The few candidates that go on are compared for at most MOST_LEFT and MOST_RIGHT bytes.
  private static final int QUICK_LEFT = Reference.GUARD - Long.BYTES;
  private static final int QUICK_RIGHT = Reference.GUARD;
  static final int MOST_LEFT = 64;
  static final int MOST_RIGHT = 256;

  // With more, the sources that a batch has loaded would leave the first-level cache before their
  // use.
  private static final int BATCH = 128;

  private final Reference reference;
  private final ShortMatches matches;
  private final KnownLengths known;

  // By index in the batch: how far the match reaches to the left and to the right.
  private final int[] lefts = new int[GramIndexer.BATCH];
  private final int[] rights = new int[GramIndexer.BATCH];
  // The indices of the matches that the quick comparison could not settle.
  private final int[] unsettled = new int[GramIndexer.BATCH + 1];

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  MatchMeasurer(Reference reference, ShortMatches matches, KnownLengths known) {
    this.reference = reference;
    this.matches = matches;
    this.known = known;
  }

  /** Measures {@code count} candidates. No match starts before the offset {@code first}. */
  void measure(Block block, int first, int[] offsets, long[] addresses, int count) {
    for (int from = 0; from < count; from += BATCH) {
      int to = Math.min(count, from + BATCH);
      loadSources(addresses, from, to);
      int open = compare(block, offsets, addresses, from, to);
      compareFurther(block, first, offsets, addresses, open);
    }
    record(first, offsets, addresses, count);
  }

  /** Brings the sources into the cache, in a loop so short that the misses overlap. */
  private void loadSources(long[] addresses, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      byte[] slab = reference.slab(addresses[i]);
      int source = Reference.offset(addresses[i]);
      sum += slab[source - QUICK_LEFT] + slab[source + QUICK_RIGHT - 1];
    }
    loaded = sum;
  }

  /** Compares a fixed number of words, and returns how many matches are unsettled. */
  private int compare(Block block, int[] offsets, long[] addresses, int from, int to) {
    byte[] text = block.bytes;
    int lastSettled = block.length - QUICK_RIGHT;
    int open = 0;
    for (int i = from; i < to; i++) {
      int offset = offsets[i];
      byte[] slab = reference.slab(addresses[i]);
      int source = Reference.offset(addresses[i]);
      int right =
          Bytes.equalBytes(
              Bytes.word(slab, source) ^ Bytes.word(text, offset),
              Bytes.word(slab, source + 8) ^ Bytes.word(text, offset + 8));
      long third = Bytes.word(slab, source + 16) ^ Bytes.word(text, offset + 16);
      right += (Long.numberOfTrailingZeros(third) >>> 3) & -(right >>> 4);
      rights[i] = right;
      int left =
          offset < QUICK_LEFT
              ? Bytes.matchLengthBefore(slab, source, text, offset, offset)
              : Bytes.equalBytesBefore(
                  Bytes.word(slab, source - 8) ^ Bytes.word(text, offset - 8),
                  Bytes.word(slab, source - 16) ^ Bytes.word(text, offset - 16));
      lefts[i] = left;
      unsettled[open] = i;
      open += ((QUICK_RIGHT - 1 - right) | (QUICK_LEFT - 1 - left) | (lastSettled - offset)) >>> 31;
    }
    return open;
  }

  /** Also notes the known lengths that {@link #record} does not reach. */
  private void compareFurther(Block block, int first, int[] offsets, long[] addresses, int open) {
    for (int j = 0; j < open; j++) {
      int i = unsettled[j];
      int offset = offsets[i];
      byte[] slab = reference.slab(addresses[i]);
      int source = Reference.offset(addresses[i]);
      int limit = Math.min(MOST_RIGHT, Math.min(block.length - offset, slab.length - source - 8));
      int right = wordsRight(slab, source, block.bytes, offset, Math.min(rights[i], limit), limit);
      if (lefts[i] == QUICK_LEFT) {
        int room = Math.min(MOST_LEFT, Math.min(offset, source));
        lefts[i] = Bytes.matchLengthBefore(slab, source, block.bytes, offset, room);
      }
      int start = Math.max(first, offset - lefts[i]);
      known.note(start + KnownLengths.HEAD, offset + right, offset + right);
      // The sign marks a match that may go on.
      rights[i] = right == limit ? ~right : right;
    }
  }

  /**
   * Returns the length of a match that has at least {@code equal} bytes, and at most {@code limit}.
   * For so few words, a plain loop is quicker than the JDK's vector routine. Both arrays must have
   * a word to spare after the limit.
   */
  private static int wordsRight(
      byte[] slab, int source, byte[] text, int offset, int equal, int limit) {
    for (int length = equal; length < limit; length += Long.BYTES) {
      long difference = Bytes.word(slab, source + length) ^ Bytes.word(text, offset + length);
      if (difference != 0) {
        return Math.min(limit, length + (Long.numberOfTrailingZeros(difference) >>> 3));
      }
    }
    return limit;
  }

  private void record(int first, int[] offsets, long[] addresses, int count) {
    for (int i = 0; i < count; i++) {
      int offset = offsets[i];
      int mayGoOn = rights[i] >> 31;
      int end = offset + (rights[i] ^ mayGoOn);
      int start = Math.max(first, offset - lefts[i]);
      int mayStartEarlier = (MOST_LEFT - 1 - lefts[i]) >> 31;
      int length = end - offset + lefts[i];
      matches.add(
          start, ShortMatches.match(end, length, addresses[i] - offset, mayStartEarlier, mayGoOn));
      known.noteHead(start, end);
    }
  }
}
