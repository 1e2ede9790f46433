package org.relz.parsers.adaptive;

import java.util.SplittableRandom;

/**
 * Step 1: finds the copies of about {@link #WINDOW} bytes or more, with sources anywhere in the
 * {@link History}. On a repetitive text this is nearly all the work, and most of that is comparing.
 *
 * <p>The finder follows a copy to its mismatch, and asks the {@link MismatchTrie} for a source that
 * goes on from there. When there is none, it tries the distances of the latest copies. When those
 * fail too, it scans on for an <i>anchor</i>: a window of the text whose rolling hash has its top
 * bits zero. Equal texts have the same anchors, so only anchors need to be entered into a table and
 * looked up. The hash is the gear hash of Xia and others (FastCDC).
 */
final class LongCopyFinder {
  private static final int WINDOW = 32;

  // One window in 2^ANCHOR_BITS is an anchor. A text with a short period may have none, so after
  // MOST_BYTES_WITHOUT_ANCHOR bytes any window counts as one.
  private static final int ANCHOR_BITS = 5;
  private static final int MOST_BYTES_WITHOUT_ANCHOR = 8 << ANCHOR_BITS;

  // One anchor in 16 goes to rareAnchors instead of anchors. That table fills more slowly, and so
  // remembers much older text, though only densely enough to find very long copies.
  private static final long RARE_ANCHOR_MASK = 15L << 20;

  // The recent distances are tried one byte past a copy, and at each anchor within RECENT_WITHIN
  // bytes.
  private static final int RECENT_WITHIN = 64;

  private static final long[] GEAR = new SplittableRandom(3).longs(256).toArray();

  private final Matcher matcher;
  private final MismatchTrie trie;
  private final PositionTable anchors;
  private final PositionTable rareAnchors;
  private final long[] recentDistances;
  private final boolean usesTrie;

  private Block block = new Block(0);

  // The latest copy: the text [start, end) equals the text that lies distance bytes before it.
  private long start;
  private long end;
  private long distance;

  LongCopyFinder(History history, long memory, Tuning tuning) {
    recentDistances = new long[tuning.recentDistances()];
    usesTrie = tuning.mismatchTrie();
    matcher = new Matcher(history);
    trie = new MismatchTrie(matcher, memory / 2);
    anchors = new PositionTable(memory / 8 * 3);
    rareAnchors = new PositionTable(memory / 8);
  }

  /** Fills in the copies of the next block. */
  void find(Block next) {
    block = next;
    matcher.reset();
    trie.earn(block.length);
    if (end == block.start && distance > 0) {
      end = matcher.extendRight(end, distance, block.end());
      followCopy();
    }
    while (end < block.end() && (resumeRecentDistance() || scanForAnchor())) {
      followCopy();
    }
  }

  /**
   * Adds the latest copy to the block. Then, for as long as the trie knows a source that gets past
   * the mismatch, adds the copy from that source too.
   */
  private void followCopy() {
    if (end > block.start) {
      block.copies.add(start, end, distance);
    }
    for (long better; usesTrie && end < block.end() && (better = trie.search(block, end)) > 0; ) {
      start = trie.start;
      distance = better;
      end = matcher.extendRight(end + 1, distance, block.end());
      block.copies.add(start, end, distance);
    }
    if (recentDistances.length > 0) {
      moveDistanceToFront();
    }
  }

  private void moveDistanceToFront() {
    int slot = 0;
    while (slot < recentDistances.length - 1 && recentDistances[slot] != distance) {
      slot++;
    }
    System.arraycopy(recentDistances, 0, recentDistances, 1, slot);
    recentDistances[0] = distance;
  }

  /**
   * Tries the recent distances one byte past the mismatch, where a copy resumes after a
   * substitution.
   */
  private boolean resumeRecentDistance() {
    return end >= block.start && end + 1 < block.end() && tryRecentDistances(end + 1);
  }

  /** Scans from the end of the latest copy until an anchor gives a new copy, or the block ends. */
  private boolean scanForAnchor() {
    byte[] bytes = block.bytes;
    int from = (int) Math.max(0, end - block.start);
    long hash = 0;
    for (int i = Math.max(0, from - WINDOW + 1); i < from; i++) {
      hash = roll(hash, bytes[i]);
    }
    for (int i = from; i < block.length; i++) {
      int last = Math.min(block.length - 1, i + MOST_BYTES_WITHOUT_ANCHOR);
      hash = roll(hash, bytes[i]);
      while (hash >>> -ANCHOR_BITS != 0 && i < last) {
        hash = roll(hash, bytes[++i]);
      }
      if (tryAnchor(block.start + i, PositionTable.mix(hash))) {
        return true;
      }
    }
    return false;
  }

  /** Adds a byte to the hash. Each byte is shifted out again after {@link #WINDOW} steps. */
  private static long roll(long hash, byte symbol) {
    return (hash << (Long.SIZE / WINDOW)) + GEAR[symbol & 0xff];
  }

  private boolean tryAnchor(long position, long key) {
    PositionTable table = (key & RARE_ANCHOR_MASK) == 0 ? rareAnchors : anchors;
    long earlier = table.getOrEnter(key, position);
    if (earlier != PositionTable.ABSENT) {
      if (tryCopy(position, position - earlier)) {
        return true;
      }
      // The entry was a hash collision, or its text is forgotten, so this anchor replaces it.
      table.enter(key, position);
    }
    return position - end < RECENT_WITHIN && tryRecentDistances(position);
  }

  private boolean tryRecentDistances(long position) {
    for (long recent : recentDistances) {
      if (recent > 0 && tryCopy(position, recent)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Extends a match at the distance {@code tried} both ways from a position. If it is long enough,
   * makes it the latest copy and returns true.
   */
  private boolean tryCopy(long position, long tried) {
    long right = matcher.extendRight(position, tried, block.end());
    if (right == position) {
      return false;
    }
    // Back to the end of the latest copy, comparing is free. Further back it covers old ground, and
    // must come out of the trie's allowance to keep the time linear.
    long left = matcher.extendLeft(position, tried, end);
    if (left == end) {
      left = trie.extendLeft(left, tried);
    }
    if (right - left < WINDOW) {
      return false;
    }
    start = left;
    end = right;
    distance = tried;
    return true;
  }
}
