package org.relz.parsers.rlz;

import org.relz.parsers.lz.LaneSearch;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds the longest matches of many patterns in the reference, by binary searches of its suffix
 * array that run in lockstep. Each pattern has a <i>lane</i>, its index in the arrays here.
 *
 * <p>A lane has two bounds. The suffix at the lower bound sorts before the pattern, and the suffix
 * at the upper bound does not. For each bound the lane knows how many bytes the suffix shares with
 * the pattern, and a comparison skips the bytes that both share. The search ends when the bounds
 * are adjacent; one of the two suffixes then has the longest match.
 *
 * <p>The source must be canonical: the smallest suffix that starts with the match. Only then are
 * equal strings equal pairs, which ReLZ relies on. If the upper suffix matches more than the lower,
 * it is that smallest suffix. Otherwise the smallest one lies at or below the lower bound, and a
 * second search, with the match as its pattern, finds it. Either way, the result ends up at the
 * upper bound.
 */
final class BatchSearch implements LaneSearch {
  private static final int BELOW = 0;
  private static final int ABOVE = 1;
  // A stride so long that converge always probes the middle.
  private static final int BISECT = 1 << 30;

  private final ReferenceIndex index;
  private final byte[] text;

  // By lane: the pattern is the patternLengths[lane] bytes of text from starts[lane] on.
  private final int[] starts;
  private final int[] patternLengths;
  // By lane: the pattern's key in the PrefixTable, and the entry of that table that the key leads
  // to.
  private final long[] keys;
  private final int[] tableEntries;
  // By lane: the floor, which is the lower bound for the second search. It is the most recent lower
  // bound that matched fewer bytes than the current one, or else the bound from the table.
  private final int[] floors;
  // bounds[2 * lane + BELOW] and bounds[2 * lane + ABOVE] are the ranks of the lower and the upper
  // bound. matches has, at the same indices, how many bytes each shares with the pattern, or 0 if
  // the bound has not been compared.
  private final int[] bounds;
  private final int[] matches;

  // By open search, that is, one whose bounds have not met: its lane, the rank that it probes in
  // this step, the start of the suffix there, and how many bytes of that suffix are sure to match.
  private final int[] active;
  private final int[] probes;
  private final int[] suffixes;
  private final int[] knownEqual;
  private final int[] scratch;

  BatchSearch(ReferenceIndex index, byte[] text, int lanes) {
    this.index = index;
    this.text = text;
    starts = new int[lanes];
    patternLengths = new int[lanes];
    keys = new long[lanes];
    tableEntries = new int[lanes];
    floors = new int[lanes];
    bounds = new int[2 * lanes];
    matches = new int[2 * lanes];
    active = new int[lanes];
    probes = new int[lanes];
    suffixes = new int[lanes];
    knownEqual = new int[lanes];
    scratch = new int[lanes];
  }

  @Override
  public void set(int lane, int from, int to) {
    starts[lane] = from;
    patternLengths[lane] = to - from;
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
    setBoundsFromTable(active, count);
    converge(index.sa.length == 0 ? 0 : count, BISECT);
    converge(startCanonicalSearches(count), BISECT);
  }

  /**
   * Finds canonical sources for patterns of which one occurrence is known: the pattern of each lane
   * is a prefix of the suffix of rank {@code ranks[first + lane]}. The smallest such suffix is
   * mostly near, so the search gallops down from that rank.
   */
  void runFromRanks(int[] ranks, int first, int count) {
    int open = 0;
    for (int lane = 0; lane < count; lane++) {
      bounds[2 * lane + BELOW] = -1;
      bounds[2 * lane + ABOVE] = ranks[first + lane];
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = patternLengths[lane];
      active[open] = lane;
      open += -ranks[first + lane] >>> 31;
    }
    converge(open, 1);
  }

  /**
   * Sets the bounds and the floors of {@code lanes[0, count)} from the prefix table. It stores the
   * key and the table entry of {@code lanes[i]} at index i, which is the lane's own index only when
   * all lanes are listed, as in the first search.
   */
  private void setBoundsFromTable(int[] lanes, int count) {
    PrefixTable table = index.table;
    for (int i = 0; i < count; i++) {
      keys[i] = table.key(text, starts[lanes[i]], starts[lanes[i]] + patternLengths[lanes[i]]);
    }
    table.locate(keys, tableEntries, count);
    for (int i = 0; i < count; i++) {
      int lane = lanes[i];
      floors[lane] = table.below(tableEntries[i]);
      bounds[2 * lane + BELOW] = floors[lane];
      bounds[2 * lane + ABOVE] = table.above(tableEntries[i], keys[i]);
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = 0;
    }
  }

  /**
   * Sets up the second search for each lane whose lower bound matches at least as much as its upper
   * bound, and at least one byte. Returns how many searches it has put into {@code active}.
   *
   * <p>The pattern is cut down to the match, and the old lower bound becomes the upper bound. The
   * new lower bound is the floor. But if the match is so short that the suffixes with it may go on
   * below the range that the table gave, the lane gets new bounds from the table instead.
   */
  private int startCanonicalSearches(int count) {
    // The lanes that need a second search are listed in probes, and those of them that go back to
    // the table in scratch. Neither array is otherwise in use between searches.
    int unfinished = 0;
    for (int lane = 0; lane < count; lane++) {
      probes[unfinished] = lane;
      unfinished += (Math.max(1, matches[2 * lane + ABOVE]) - 1 - matches[2 * lane + BELOW]) >>> 31;
    }
    int open = 0;
    int restarting = 0;
    for (int i = 0; i < unfinished; i++) {
      int lane = probes[i];
      int match = matches[2 * lane + BELOW];
      int rank = bounds[2 * lane + BELOW];
      int belowFloor = index.table.sharesWithEarlier(tableEntries[lane], keys[lane], match);
      patternLengths[lane] = match;
      bounds[2 * lane + BELOW] = floors[lane];
      bounds[2 * lane + ABOVE] = rank;
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = match;
      scratch[restarting] = lane;
      restarting += belowFloor;
      active[open] = lane;
      open += belowFloor | ((floors[lane] + 1 - rank) >>> 31);
    }
    setBoundsFromTable(scratch, restarting);
    return open;
  }

  /**
   * Runs the first {@code open} searches of {@code active} until the bounds of each are adjacent. A
   * probe is the middle of the bounds, but at most {@code stride} ranks below the upper bound, and
   * the stride doubles at each step. So a stride of 1 gallops, and {@code BISECT} bisects.
   */
  private void converge(int open, int stride) {
    for (; open > 0; stride = Math.min(BISECT / 2, stride) * 2) {
      chooseProbes(open, stride);
      prefetchSuffixes(open);
      open = compare(open);
    }
  }

  private void chooseProbes(int open, int stride) {
    int[] sa = index.sa;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      int above = bounds[2 * lane + ABOVE];
      probes[i] = Math.max(above - stride, (bounds[2 * lane + BELOW] + above) >>> 1);
      knownEqual[i] = Math.min(matches[2 * lane + BELOW], matches[2 * lane + ABOVE]);
    }
    Symbols.gather(sa, 0, probes, 0, open, suffixes);
  }

  /** Prefetches the 16 bytes of each probed suffix that {@link #compare} reads first. */
  private void prefetchSuffixes(int open) {
    byte[] reference = index.bytes;
    int last = reference.length - 1;
    for (int i = 0; i < open; i++) {
      int at = Math.min(suffixes[i] + knownEqual[i], last);
      scratch[i] = reference[at] ^ reference[at + Math.min(15, last - at)];
    }
  }

  /**
   * Moves one bound of each open search to its probe. Drops the searches whose bounds have met, and
   * returns how many are left.
   */
  private int compare(int open) {
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      int match = index.match(suffixes[i], text, starts[lane], patternLengths[lane], knownEqual[i]);
      int side = index.side(suffixes[i], text, starts[lane], patternLengths[lane], match);
      // All ones if the probe becomes the lower bound and matches more than the old lower bound.
      // The next line then makes the old lower bound the floor, without a branch.
      int matchGrew = (side - 1) & ((matches[2 * lane + BELOW] - match) >> 31);
      floors[lane] ^= (floors[lane] ^ bounds[2 * lane + BELOW]) & matchGrew;
      bounds[2 * lane + side] = probes[i];
      matches[2 * lane + side] = match;
      active[stillOpen] = lane;
      stillOpen += (bounds[2 * lane + BELOW] + 1 - bounds[2 * lane + ABOVE]) >>> 31;
    }
    return stillOpen;
  }
}
