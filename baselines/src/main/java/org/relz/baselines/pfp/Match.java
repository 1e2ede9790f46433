package org.relz.baselines.pfp;

/** The answer to a search for an earlier match. Each thread reuses one for all its searches. */
final class Match {
  /** Where the match starts; if {@link #length} is 0, the byte that has no earlier occurrence. */
  long source;

  long length;

  /** The chunk of the last search, near which the next search is likely to start. */
  int chunk;

  /** Scratch space for the search. */
  final RangeTree.Neighbours neighbours = new RangeTree.Neighbours();

  /** Takes a candidate if it is longer than the match found so far. */
  void offer(long candidateSource, long candidateLength) {
    if (candidateLength > length) {
      source = candidateSource;
      length = candidateLength;
    }
  }
}
