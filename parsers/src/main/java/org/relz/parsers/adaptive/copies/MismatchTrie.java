package org.relz.parsers.adaptive.copies;

import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.io.Bytes;

/**
 * Remembers where long copies have ended, in order to find a source that gets past a mismatch.
 *
 * <p>Suppose that a genome has a mutation which its present source lacks. An earlier genome with
 * the same mutation probably had a copy end at that very byte too. So it is enough to index the
 * mismatches, each by its <i>context</i>: the text that leads up to it, the mismatching byte
 * included. Among thousands of near-copies, a search finds the one whose context agrees for
 * longest.
 *
 * <p>The index is a trie of the contexts, read backwards. A node is the position of a mismatch, and
 * is kept in a hash table. A root has the last {@link #ROOT_CONTEXT} bytes of its context as its
 * key. The key of any other node is made of its parent, the length on which their contexts agree,
 * and its own byte at the point where they differ.
 */
final class MismatchTrie {
  private static final int ROOT_CONTEXT = 2 * Long.BYTES;
  private static final int MOST_NODES_VISITED = 32;

  // To keep the time linear, searches spend an allowance that grows with the text read. It is
  // counted in bytes compared, and a visit to a node counts as NODE_COST bytes.
  private static final int ALLOWANCE_PER_BYTE = 32;
  private static final int NODE_COST = 512;
  private static final long FIRST_ALLOWANCE = 1 << 22;

  private final Matcher matcher;
  private final PositionTable nodes;
  private final byte[] context = new byte[ROOT_CONTEXT];
  private long allowance = FIRST_ALLOWANCE;

  /** After a successful {@link #search}, the position at which the match that it found starts. */
  long start;

  MismatchTrie(Matcher matcher, long memory) {
    this.matcher = matcher;
    this.nodes = new PositionTable(memory);
  }

  /** Adds the allowance for {@code bytes} more bytes of text. */
  void earn(int bytes) {
    allowance += (long) ALLOWANCE_PER_BYTE * bytes;
  }

  /**
   * Extends a match to the left as {@link Matcher#extendLeft} does, as far as the allowance goes.
   */
  long extendLeft(Matcher text, long to, long distance) {
    long reach = Math.max(NODE_COST, allowance);
    long left = text.extendLeft(to, distance, to - reach);
    allowance -= to - left;
    return left;
  }

  /**
   * Enters a mismatch, and returns the distance of the earlier mismatch whose context agrees with
   * it for longest, or 0 if there is none. The match at that distance includes the byte at {@code
   * mismatch}.
   */
  long search(long mismatch) {
    if (mismatch + 1 < ROOT_CONTEXT) {
      return 0;
    }
    matcher.read(mismatch + 1 - ROOT_CONTEXT, context, 0, ROOT_CONTEXT);
    long key = PositionTable.mix(Bytes.word(context, 0));
    key = PositionTable.mix(key + Bytes.word(context, Long.BYTES));
    long best = 0;
    // Each node is compared only to the left of where its parent's match started. So the best match
    // has been compared on [start, assumed), while the trie merely implies that it holds from
    // assumed to the mismatch. Hashes can collide, so the last line compares that part too.
    long assumed = mismatch + 1;
    start = assumed;
    for (int visited = 0; visited < MOST_NODES_VISITED && allowance > 0; visited++) {
      allowance -= NODE_COST;
      long node = nodes.getOrEnter(key, mismatch);
      if (node == PositionTable.ABSENT) {
        break;
      }
      long left = extendLeft(matcher, start, mismatch - node);
      if (left == start) {
        // The node was a hash collision, or its text is out of reach, so this mismatch replaces it.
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
