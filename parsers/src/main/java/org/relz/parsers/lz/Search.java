package org.relz.parsers.lz;

/**
 * Finds the longest match for many patterns at once, a lane for each. A lone search waits for each
 * of its cache misses; searches in lockstep wait for all of theirs together.
 */
public interface Search {
  /** Sets the pattern of a lane to the text {@code [from, to)}, which is not empty. */
  void set(int lane, int from, int to);

  /** Searches for the patterns of lanes {@code [0, count)}. */
  void run(int count);

  /** Returns the length of a lane's match; 0 if there is none. */
  int length(int lane);

  /** Returns the source of a lane's match, or its first symbol if there is no match. */
  int source(int lane);
}
