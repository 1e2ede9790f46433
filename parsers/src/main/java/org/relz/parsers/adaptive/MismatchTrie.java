package org.relz.parsers.adaptive;

import org.relz.parsers.io.Bytes;

/**
 * Remembers where long copies have ended, to find the source that gets past a mismatch.
 *
 * <p>When a copy ends because the text has another byte than its source, any earlier text that does
 * have this byte, after the same long context, once ended a copy at that very byte too. So it is
 * enough to index the mismatches, by the text that leads up to them. Among thousands of near-copies
 * this finds the one that went the same way for longest.
 *
 * <p>The index is a trie of those contexts, read backwards from the mismatch and kept in a hash
 * table. A root is keyed by the last {@link #ROOT_CONTEXT} bytes. Any other node is keyed by its
 * parent, by how far back the two agree, and by its own byte at the point where they part.
 */
final class MismatchTrie {
  private static final int ROOT_CONTEXT = 2 * Long.BYTES;
  private static final int MOST_NODES_VISITED = 32;

  // The most bytes that one search compares backwards.
  private static final int LOOK_BACK = 1 << 22;

  // To keep the time linear, searches spend an allowance that grows with the text read. It is
  // counted in bytes compared, and a visit to a node costs about as much as NODE_COST of those.
  private static final int ALLOWANCE_PER_BYTE = 32;
  private static final int NODE_COST = 512;
  private static final long MOST_ALLOWANCE = 16L * LOOK_BACK;

  private final Matcher matcher;
  private final PositionTable nodes;
  private long allowance = LOOK_BACK;

  /** After a search that succeeded, where the match at the distance that it gave starts. */
  long start;

  MismatchTrie(Matcher matcher, long memory) {
    this.matcher = matcher;
    this.nodes = new PositionTable(memory);
  }

  /** Notes that so many more bytes have been read. */
  void earn(int bytes) {
    allowance = Math.min(MOST_ALLOWANCE, allowance + (long) ALLOWANCE_PER_BYTE * bytes);
  }

  /**
   * Extends a match to the left as {@link Matcher#extendLeft} does, as far as the allowance goes.
   */
  long extendLeft(long to, long distance) {
    long reach = Math.max(NODE_COST, Math.min(LOOK_BACK, allowance));
    long left = matcher.extendLeft(to, distance, to - reach);
    allowance -= to - left;
    return left;
  }

  /**
   * Enters a mismatch, and returns the distance of the earlier mismatch whose context agrees with
   * it for longest, or 0 if there is none. The match at that distance includes the byte at {@code
   * mismatch}.
   */
  long search(Block block, long mismatch) {
    int contextStart = (int) (mismatch - block.start) + 1 - ROOT_CONTEXT;
    if (contextStart < 0) {
      return 0;
    }
    long key = PositionTable.mix(Bytes.word(block.bytes, contextStart));
    key = PositionTable.mix(key + Bytes.word(block.bytes, contextStart + Long.BYTES));
    long best = 0;
    // The best match is known to hold on [start, assumed). Its place in the trie says that it holds
    // from there on too, but the table may have erred.
    long assumed = mismatch + 1;
    start = assumed;
    for (int visited = 0; visited < MOST_NODES_VISITED && allowance > 0; visited++) {
      allowance -= NODE_COST;
      long node = nodes.getOrEnter(key, mismatch);
      if (node == PositionTable.ABSENT) {
        break;
      }
      long left = extendLeft(start, mismatch - node);
      if (left == start) {
        // The node is a wrong one, or its text is forgotten.
        nodes.enter(key, mismatch);
        break;
      }
      best = mismatch - node;
      assumed = start;
      start = left;
      if (left == best) {
        // The source reaches back to the start of the text, so no context agrees for longer.
        break;
      }
      long parting = (mismatch - left) << 9 | (matcher.byteAt(left - 1) + 1);
      key = PositionTable.mix(PositionTable.mix(node) + parting);
    }
    return best > 0 && matcher.extendRight(assumed, best, mismatch + 1) > mismatch ? best : 0;
  }
}
