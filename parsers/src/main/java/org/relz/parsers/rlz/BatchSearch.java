package org.relz.parsers.rlz;

import org.relz.parsers.lz.Search;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds longest matches in the reference by binary searches of its suffix array.
 *
 * <p>The source of a match is canonical: it is the smallest suffix that starts with the matched
 * string. Two matches are therefore equal strings exactly when source and length are equal.
 */
final class BatchSearch implements Search {
  private static final int BELOW = 0;
  private static final int ABOVE = 1;
  // A stride that never shortens a step.
  private static final int BISECT = 1 << 30;

  private final ReferenceIndex index;
  private final byte[] text;

  // By lane.
  private final int[] starts;
  private final int[] lengths;
  private final long[] keys;
  private final int[] entries;
  // The last lower bound that matches less than the present one does.
  private final int[] floors;
  // At 2 * lane + side: the rank that bounds the search on that side, and how far it matches.
  private final int[] bounds;
  private final int[] matches;

  // By search still open.
  private final int[] active;
  private final int[] probes;
  private final int[] suffixes;
  private final int[] known;
  private final int[] scratch;

  BatchSearch(ReferenceIndex index, byte[] text, int lanes) {
    this.index = index;
    this.text = text;
    starts = new int[lanes];
    lengths = new int[lanes];
    keys = new long[lanes];
    entries = new int[lanes];
    floors = new int[lanes];
    bounds = new int[2 * lanes];
    matches = new int[2 * lanes];
    active = new int[lanes];
    probes = new int[lanes];
    suffixes = new int[lanes];
    known = new int[lanes];
    scratch = new int[lanes];
  }

  @Override
  public void set(int lane, int from, int to) {
    starts[lane] = from;
    lengths[lane] = to - from;
  }

  @Override
  public int length(int lane) {
    return matches[2 * lane + ABOVE];
  }

  @Override
  public int source(int lane) {
    return length(lane) == 0 ? text[starts[lane]] & 0xff : index.sa[bounds[2 * lane + ABOVE]];
  }

  @Override
  public void run(int count) {
    for (int lane = 0; lane < count; lane++) {
      active[lane] = lane;
    }
    bracket(active, count);
    converge(index.sa.length == 0 ? 0 : count, BISECT);
    converge(turnToSmallestSuffix(count), BISECT);
  }

  /**
   * Searches for patterns that are known to start the suffixes at the ranks from {@code first} on.
   */
  void runFrom(int[] ranks, int first, int count) {
    int open = 0;
    for (int lane = 0; lane < count; lane++) {
      bounds[2 * lane + BELOW] = -1;
      bounds[2 * lane + ABOVE] = ranks[first + lane];
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = lengths[lane];
      active[open] = lane;
      open += -ranks[first + lane] >>> 31;
    }
    converge(open, 1);
  }

  /**
   * Sets the bounds of some lanes from the table. Their keys and entries are left in their order.
   */
  private void bracket(int[] lanes, int count) {
    PrefixTable table = index.table;
    for (int i = 0; i < count; i++) {
      keys[i] = table.key(text, starts[lanes[i]], starts[lanes[i]] + lengths[lanes[i]]);
    }
    table.locate(keys, entries, count);
    for (int i = 0; i < count; i++) {
      int lane = lanes[i];
      floors[lane] = table.below(entries[i]);
      bounds[2 * lane + BELOW] = floors[lane];
      bounds[2 * lane + ABOVE] = table.above(entries[i], keys[i]);
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = 0;
    }
  }

  /**
   * Where the suffix above the pattern matches best, it is already the smallest. The other lanes
   * search again, for the match alone: from their floor, unless the table says that the suffixes
   * with this match go on below it. Returns how many searches that leaves open.
   */
  private int turnToSmallestSuffix(int count) {
    int turning = 0;
    for (int lane = 0; lane < count; lane++) {
      probes[turning] = lane;
      turning += (Math.max(1, matches[2 * lane + ABOVE]) - 1 - matches[2 * lane + BELOW]) >>> 31;
    }
    int open = 0;
    int wide = 0;
    for (int i = 0; i < turning; i++) {
      int lane = probes[i];
      int match = matches[2 * lane + BELOW];
      int rank = bounds[2 * lane + BELOW];
      int spills = index.table.sharesWithEarlier(entries[lane], keys[lane], match);
      lengths[lane] = match;
      bounds[2 * lane + BELOW] = floors[lane];
      bounds[2 * lane + ABOVE] = rank;
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = match;
      scratch[wide] = lane;
      wide += spills;
      active[open] = lane;
      open += spills | ((floors[lane] + 1 - rank) >>> 31);
    }
    bracket(scratch, wide);
    return open;
  }

  /**
   * Bisects until each lane's bounds meet, with steps down from the upper one that double from a
   * stride.
   */
  private void converge(int open, int stride) {
    for (; open > 0; stride = Math.min(BISECT / 2, stride) * 2) {
      choose(open, stride);
      fetch(open);
      open = compare(open);
    }
  }

  private void choose(int open, int stride) {
    int[] sa = index.sa;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      int above = bounds[2 * lane + ABOVE];
      probes[i] = Math.max(above - stride, (bounds[2 * lane + BELOW] + above) >>> 1);
      known[i] = Math.min(matches[2 * lane + BELOW], matches[2 * lane + ABOVE]);
    }
    Symbols.gather(sa, 0, probes, 0, open, suffixes);
  }

  /** These loads are wanted only for the cache lines that they bring in. */
  private void fetch(int open) {
    byte[] reference = index.bytes;
    int last = reference.length - 1;
    for (int i = 0; i < open; i++) {
      int at = Math.min(suffixes[i] + known[i], last);
      scratch[i] = reference[at] ^ reference[at + Math.min(15, last - at)];
    }
  }

  private int compare(int open) {
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      int match = index.match(suffixes[i], text, starts[lane], lengths[lane], known[i]);
      int side = index.side(suffixes[i], text, starts[lane], lengths[lane], match);
      int gained = (side - 1) & ((matches[2 * lane + BELOW] - match) >> 31);
      floors[lane] ^= (floors[lane] ^ bounds[2 * lane + BELOW]) & gained;
      bounds[2 * lane + side] = probes[i];
      matches[2 * lane + side] = match;
      active[stillOpen] = lane;
      stillOpen += (bounds[2 * lane + BELOW] + 1 - bounds[2 * lane + ABOVE]) >>> 31;
    }
    return stillOpen;
  }
}
