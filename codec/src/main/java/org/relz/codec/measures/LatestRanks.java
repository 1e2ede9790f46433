package org.relz.codec.measures;

import java.util.Arrays;

/** A segment tree that has a rank at each of some places, and finds the highest in a range. */
final class LatestRanks {
  static final int NONE = -1;

  // The leaves are the second half. Node i has the higher rank of the nodes 2i and 2i + 1.
  private final int[] nodes;
  private final int places;

  LatestRanks(int places) {
    this.places = places;
    nodes = new int[2 * places];
    Arrays.fill(nodes, NONE);
  }

  /** The rank must be higher than all that were set before. */
  void set(int place, int rank) {
    for (int node = places + place; node > 0; node /= 2) {
      nodes[node] = rank;
    }
  }

  /** Returns the highest rank at the places in {@code [from, to)}, or {@link #NONE}. */
  int among(int from, int to) {
    int highest = NONE;
    for (int left = places + from, right = places + to; left < right; left /= 2, right /= 2) {
      if (left % 2 == 1) {
        highest = Math.max(highest, nodes[left++]);
      }
      if (right % 2 == 1) {
        highest = Math.max(highest, nodes[--right]);
      }
    }
    return highest;
  }
}
