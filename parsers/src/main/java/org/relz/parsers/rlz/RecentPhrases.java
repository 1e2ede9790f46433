package org.relz.parsers.rlz;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.Search;

/**
 * Remembers short matches, and passes on only the other searches. A match and the byte after it
 * decide the result, and text that is new to the reference often repeats itself.
 */
final class RecentPhrases implements Search {
  private static final int SLOT_BITS = 14;
  private static final int KEPT = 2 * Long.BYTES;
  // Two words of text, and the source above the length.
  private static final int WORDS = 3;

  // After a trial of so many patterns in which few were remembered, it takes a longer rest.
  private static final int TRIAL = 1 << 13;
  private static final int REST = 1 << 16;
  private static final int WORTHWHILE = TRIAL / 6;

  private final Search search;
  private final byte[] text;
  private final long[] table;
  private final int shift;
  private final int[] starts;
  private final int[] ends;
  private final int[] slots;
  private final long[] results;
  private final int[] missed;
  // Negative while it rests.
  private int tried;
  private int hits;

  RecentPhrases(Search search, byte[] text, int lanes) {
    this.search = search;
    this.text = text;
    int bits =
        Math.min(SLOT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(text.length / 32 + 1));
    table = new long[WORDS << bits];
    // No text is known to match further than it is kept.
    Arrays.fill(table, KEPT);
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
    int shortest = tried < 0 ? Integer.MAX_VALUE : KEPT;
    int misses = lookUp(count, shortest);
    for (int i = 0; i < misses; i++) {
      search.set(i, starts[missed[i]], ends[missed[i]]);
    }
    search.run(misses);
    for (int i = 0; i < misses; i++) {
      results[missed[i]] = ((long) search.source(i) << 32) | search.length(i);
    }
    if (tried >= 0) {
      remember(misses);
    }
    tally(count, count - misses);
  }

  private void tally(int patterns, int remembered) {
    tried += patterns;
    hits += remembered;
    if (tried >= TRIAL) {
      tried = hits < WORTHWHILE ? -REST : 0;
      hits = 0;
    }
  }

  private int lookUp(int count, int shortest) {
    int misses = 0;
    for (int lane = 0; lane < count; lane++) {
      missed[misses] = lane;
      misses += ends[lane] - starts[lane] < shortest ? 1 : recall(lane);
    }
    return misses;
  }

  /** Takes the result in the lane's slot, and returns 0 if that is right and 1 if not. */
  private int recall(int lane) {
    long first = Bytes.word(text, starts[lane]);
    long second = Bytes.word(text, starts[lane] + Long.BYTES);
    // Ten bytes choose the slot: fewer would crowd it, and more would outrun most phrases.
    int slot = WORDS * (int) (((first * Bytes.MIX + (char) second) * Bytes.MIX) >>> shift);
    slots[lane] = slot;
    results[lane] = table[slot + 2];
    return (Bytes.equalBytes(first ^ table[slot], second ^ table[slot + 1]) - 1 - length(lane))
        >>> 31;
  }

  private void remember(int misses) {
    for (int i = 0; i < misses; i++) {
      int lane = missed[i];
      if (ends[lane] - starts[lane] >= KEPT) {
        table[slots[lane]] = Bytes.word(text, starts[lane]);
        table[slots[lane] + 1] = Bytes.word(text, starts[lane] + Long.BYTES);
        table[slots[lane] + 2] = results[lane];
      }
    }
  }
}
