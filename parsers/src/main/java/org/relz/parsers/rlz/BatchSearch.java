package org.relz.parsers.rlz;

import org.relz.parsers.suffix.Symbols;

/**
 * Finds the longest match in the reference for many patterns at once. A lone binary search waits
 * for two cache misses a step; searches in lockstep wait for all of theirs together.
 *
 * <p>The source of a match is canonical: it is the smallest suffix that starts with the matched
 * string. Two matches are therefore equal strings exactly when source and length are equal.
 */
final class BatchSearch {
  private static final int BELOW = 0;
  private static final int ABOVE = 1;

  private final ReferenceIndex index;
  private final int[] starts;
  private final int[] lengths;
  private final long[] keys;
  // At 2 * lane + side: the rank that bounds the search on that side, and how far it matches.
  private final int[] bounds;
  private final int[] matches;
  private final int[] active;
  private final int[] probes;
  private final int[] suffixes;
  private final int[] scratch;

  BatchSearch(ReferenceIndex index, int lanes) {
    this.index = index;
    starts = new int[lanes];
    lengths = new int[lanes];
    keys = new long[lanes];
    bounds = new int[2 * lanes];
    matches = new int[2 * lanes];
    active = new int[lanes];
    probes = new int[lanes];
    suffixes = new int[lanes];
    scratch = new int[lanes];
  }

  /** Sets the pattern of a lane to {@code text[from, to)}, which is not empty. */
  void set(int lane, int from, int to) {
    starts[lane] = from;
    lengths[lane] = to - from;
  }

  /** Returns the length of a lane's match; 0 if its first symbol is not in the reference. */
  int length(int lane) {
    return matches[2 * lane + ABOVE];
  }

  /** Returns the source of a lane's match, or its first symbol if there is no match. */
  int source(int lane, byte[] text) {
    return length(lane) == 0 ? text[starts[lane]] & 0xff : index.sa[bounds[2 * lane + ABOVE]];
  }

  /** Searches for the patterns of lanes {@code [0, count)}. */
  void run(byte[] text, int count) {
    converge(text, bracket(text, count));
    converge(text, turnToSmallestSuffix(count));
  }

  private int bracket(byte[] text, int count) {
    PrefixTable table = index.table;
    for (int lane = 0; lane < count; lane++) {
      keys[lane] = table.key(text, starts[lane], starts[lane] + lengths[lane]);
    }
    table.locate(keys, scratch, count);
    for (int lane = 0; lane < count; lane++) {
      bounds[2 * lane + BELOW] = table.below(scratch[lane]);
      bounds[2 * lane + ABOVE] = table.above(scratch[lane], keys[lane]);
      matches[2 * lane + BELOW] = 0;
      matches[2 * lane + ABOVE] = 0;
      active[lane] = lane;
    }
    return index.sa.length == 0 ? 0 : count;
  }

  /**
   * Where the suffix above the pattern matches best, it is already the smallest. The other lanes
   * step back over the suffixes that share the match. Only for a long match does that take a second
   * search.
   */
  private int turnToSmallestSuffix(int count) {
    int turning = 0;
    for (int lane = 0; lane < count; lane++) {
      active[turning] = lane;
      turning += (Math.max(1, matches[2 * lane + ABOVE]) - 1 - matches[2 * lane + BELOW]) >>> 31;
    }
    for (int i = 0; i < turning; i++) {
      scratch[i] = index.lcp.at(bounds[2 * active[i] + BELOW]);
    }
    int open = 0;
    for (int i = 0; i < turning; i++) {
      int lane = active[i];
      int match = matches[2 * lane + BELOW];
      int rank = bounds[2 * lane + BELOW];
      int first = index.lcp.firstSharing(rank, Math.min(match, ShortLcp.CAP));
      matches[2 * lane + ABOVE] = match;
      bounds[2 * lane + ABOVE] = first;
      if (match > ShortLcp.CAP && first < rank) {
        lengths[lane] = match;
        bounds[2 * lane + ABOVE] = rank;
        bounds[2 * lane + BELOW] = first - 1;
        matches[2 * lane + BELOW] = ShortLcp.CAP;
        active[open++] = lane;
      }
    }
    return open;
  }

  /** Bisects until each lane's bounds meet. */
  private void converge(byte[] text, int open) {
    while (open > 0) {
      fetch(open);
      open = compare(text, open);
    }
  }

  private void fetch(int open) {
    int[] sa = index.sa;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      probes[i] = (bounds[2 * lane + BELOW] + bounds[2 * lane + ABOVE]) >>> 1;
      scratch[i] = Math.min(matches[2 * lane + BELOW], matches[2 * lane + ABOVE]);
    }
    Symbols.gather(sa, 0, probes, 0, open, suffixes);
    // These loads are wanted only for the cache lines that they bring in.
    byte[] reference = index.bytes;
    for (int i = 0; i < open; i++) {
      int at = Math.min(suffixes[i] + scratch[i], reference.length - 1);
      keys[i] = reference[at] ^ reference[at + Math.min(15, reference.length - 1 - at)];
    }
  }

  private int compare(byte[] text, int open) {
    int stillOpen = 0;
    for (int i = 0; i < open; i++) {
      int lane = active[i];
      int match = index.match(suffixes[i], text, starts[lane], lengths[lane], scratch[i]);
      int side = index.side(suffixes[i], text, starts[lane], lengths[lane], match);
      bounds[2 * lane + side] = probes[i];
      matches[2 * lane + side] = match;
      active[stillOpen] = lane;
      stillOpen += (bounds[2 * lane + BELOW] + 1 - bounds[2 * lane + ABOVE]) >>> 31;
    }
    return stillOpen;
  }
}
