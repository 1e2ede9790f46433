package org.relz.parsers.lz;

/**
 * Finds the longest matches of many patterns at once. Each pattern has a lane, which is an index
 * from 0: {@link #set} the lanes, {@link #run} them, and read their results. A single search would
 * wait for each of its cache misses in turn, whereas searches in lockstep wait for theirs together.
 */
public interface LaneSearch {
  /** Sets the pattern of a lane to the text {@code [from, to)}, which is not empty. */
  void set(int lane, int from, int to);

  /** Searches for the patterns of lanes {@code [0, count)}. */
  void run(int count);

  /** Returns the length of a lane's match; 0 if there is none. */
  int length(int lane);

  /** Returns the source of a lane's match, or its first symbol if there is no match. */
  int source(int lane);
}
