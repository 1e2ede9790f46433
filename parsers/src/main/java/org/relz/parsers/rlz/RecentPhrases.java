package org.relz.parsers.rlz;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.LaneSearch;

/**
 * A cache of search results, in front of another search. Text that the reference lacks is parsed
 * into many short phrases, and often repeats itself, so the same searches come up again and again.
 *
 * <p>The result of a search depends only on the match and on the byte after it, at which the match
 * fails. The cache keeps the first 16 bytes of a pattern with its result. A later pattern is a hit
 * if it agrees with these bytes for more than the length of the match. So only matches of up to 15
 * bytes can be hits.
 */
final class RecentPhrases implements LaneSearch {
  private static final int SLOT_BITS = 14;
  private static final int KEPT_BYTES = 2 * Long.BYTES;
  // table[slot] and table[slot + 1] are the kept bytes, and table[slot + 2] is the result.
  private static final int WORDS_PER_SLOT = 3;

  // If fewer than MIN_HITS of TRIAL_LOOKUPS look-ups hit, which is one in six, the cache costs more
  // than it saves. The next BYPASSED_LOOKUPS patterns then bypass it, before it is tried again.
  private static final int TRIAL_LOOKUPS = 1 << 13;
  private static final int BYPASSED_LOOKUPS = 1 << 16;
  private static final int MIN_HITS = TRIAL_LOOKUPS / 6;

  private final LaneSearch search;
  private final byte[] text;
  private final long[] table;
  // Shifting a hash right by this much gives the number of its slot.
  private final int shift;
  // By lane: the pattern text[starts, ends), and the slot of the table that it hashes to.
  private final int[] starts;
  private final int[] ends;
  private final int[] slots;
  // By lane: the result, with the source in the high half and the length in the low half.
  private final long[] results;
  // The lanes that were no hit. Lane missed[i] is lane i of the other search.
  private final int[] missed;
  // The look-ups and hits of the current trial. While the cache is bypassed, lookups is negative
  // and counts up to 0.
  private int lookups;
  private int hits;

  RecentPhrases(LaneSearch search, byte[] text, int lanes) {
    this.search = search;
    this.text = text;
    int bits =
        Math.min(SLOT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(text.length / 32 + 1));
    table = new long[WORDS_PER_SLOT << bits];
    // An unused slot gets a match of 16 bytes as its result, which can never be a hit.
    Arrays.fill(table, KEPT_BYTES);
    shift = Long.SIZE - bits;
    starts = new int[lanes];
    ends = new int[lanes];
    slots = new int[lanes];
    results = new long[lanes];
    missed = new int[lanes];
  }

  @Override
  public void set(int lane, int from, int to) {
    starts[lane] = from;
    ends[lane] = to;
  }

  @Override
  public int length(int lane) {
    return (int) results[lane];
  }

  @Override
  public int source(int lane) {
    return (int) (results[lane] >>> 32);
  }

  @Override
  public void run(int count) {
    int shortest = lookups < 0 ? Integer.MAX_VALUE : KEPT_BYTES;
    int misses = lookUp(count, shortest);
    for (int i = 0; i < misses; i++) {
      search.set(i, starts[missed[i]], ends[missed[i]]);
    }
    search.run(misses);
    for (int i = 0; i < misses; i++) {
      results[missed[i]] = ((long) search.source(i) << 32) | search.length(i);
    }
    if (lookups >= 0) {
      remember(misses);
    }
    updateTrial(count, count - misses);
  }

  private void updateTrial(int patterns, int newHits) {
    lookups += patterns;
    hits += newHits;
    if (lookups >= TRIAL_LOOKUPS) {
      lookups = hits < MIN_HITS ? -BYPASSED_LOOKUPS : 0;
      hits = 0;
    }
  }

  /**
   * Lists in {@code missed} the lanes that the cache cannot answer, and returns how many there are.
   * A pattern shorter than {@code shortest} is a miss without a look-up.
   */
  private int lookUp(int count, int shortest) {
    int misses = 0;
    for (int lane = 0; lane < count; lane++) {
      missed[misses] = lane;
      misses += ends[lane] - starts[lane] < shortest ? 1 : recall(lane);
    }
    return misses;
  }

  /** Copies the result in the pattern's slot to the lane. Returns 0 for a hit, and 1 for a miss. */
  private int recall(int lane) {
    long first = Bytes.word(text, starts[lane]);
    long second = Bytes.word(text, starts[lane] + Long.BYTES);
    // The first ten bytes are hashed. With fewer, too many phrases would compete for a slot. With
    // more, the bytes that follow a short phrase would spread its copies over many slots.
    int slot = WORDS_PER_SLOT * (int) (((first * Bytes.MIX + (char) second) * Bytes.MIX) >>> shift);
    slots[lane] = slot;
    results[lane] = table[slot + 2];
    return (Bytes.equalBytes(first ^ table[slot], second ^ table[slot + 1]) - 1 - length(lane))
        >>> 31;
  }

  /** Stores the result of each missed lane, in place of whatever its slot held. */
  private void remember(int misses) {
    for (int i = 0; i < misses; i++) {
      int lane = missed[i];
      if (ends[lane] - starts[lane] >= KEPT_BYTES) {
        table[slots[lane]] = Bytes.word(text, starts[lane]);
        table[slots[lane] + 1] = Bytes.word(text, starts[lane] + Long.BYTES);
        table[slots[lane] + 2] = results[lane];
      }
    }
  }
}
