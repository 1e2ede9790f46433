package org.relz.parsers.adaptive;

import java.util.SplittableRandom;

/**
 * The first stage: finds the copies of some {@link #WINDOW} bytes or more, anywhere in the {@link
 * History}. On a repetitive text this is nearly all the work, and most of it is comparing.
 *
 * <p>It follows a copy to its mismatch, and asks the {@link MismatchTrie} for a source that goes on
 * from there. When there is none, it tries the latest distances, and scans on for an <i>anchor</i>:
 * a window of the text whose rolling hash has its top bits zero. Equal texts have the same anchors,
 * so only those are entered and looked up. The hash is the gear hash of Xia and others (FastCDC).
 */
final class LongCopyFinder {
  private static final int WINDOW = 32;

  // One window in 2^ANCHOR_BITS is an anchor. A short period may have none, so one is forced.
  private static final int ANCHOR_BITS = 5;
  private static final int MOST_BYTES_WITHOUT_ANCHOR = 8 << ANCHOR_BITS;

  // One anchor in 16 has a table of its own. That fills more slowly, and so remembers much older
  // text, if only well enough for long copies.
  private static final long RARE_ANCHOR_MASK = 15L << 20;

  // The latest distances are tried just past a copy, and at the anchors of the next few bytes.
  private static final int RECENT_WITHIN = 64;

  private static final long[] GEAR = new SplittableRandom(3).longs(256).toArray();

  private final Matcher matcher;
  private final MismatchTrie mismatches;
  private final PositionTable anchors;
  private final PositionTable rareAnchors;
  private final long[] recentDistances;
  private final boolean usesTrie;

  private Block block = new Block(0);

  // The latest copy: the text [start, end) equals the text so far before it.
  private long start;
  private long end;
  private long distance;

  LongCopyFinder(History history, long memory, Tuning tuning) {
    recentDistances = new long[tuning.recentDistances()];
    usesTrie = tuning.mismatchTrie();
    matcher = new Matcher(history);
    mismatches = new MismatchTrie(matcher, memory / 2);
    anchors = new PositionTable(memory / 8 * 3);
    rareAnchors = new PositionTable(memory / 8);
  }

  /** Fills in the copies of the next block. */
  void find(Block next) {
    block = next;
    matcher.reset();
    mismatches.earn(block.length);
    if (end == block.start && distance > 0) {
      end = matcher.extendRight(end, distance, block.end());
      followCopy();
    }
    while (end < block.end() && (resumeRecentDistance() || scanForAnchor())) {
      followCopy();
    }
  }

  /** Lists the latest copy, and then each one that gets past the mismatch of the one before. */
  private void followCopy() {
    if (end > block.start) {
      block.copies.add(start, end, distance);
    }
    for (long better;
        usesTrie && end < block.end() && (better = mismatches.search(block, end)) > 0; ) {
      start = mismatches.start;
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

  /** After a substitution, a copy goes on one byte later. */
  private boolean resumeRecentDistance() {
    return end >= block.start && end + 1 < block.end() && tryRecentDistances(end + 1);
  }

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

  /** A byte has left the hash after {@link #WINDOW} shifts. */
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
      // The entry is a wrong one, or its text is forgotten.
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

  /** Makes the match at a distance around a position the latest copy, if it is long enough. */
  private boolean tryCopy(long position, long tried) {
    long right = matcher.extendRight(position, tried, block.end());
    if (right == position) {
      return false;
    }
    // Text that no copy covers is compared once, so it need not come out of the allowance.
    long left = matcher.extendLeft(position, tried, end);
    if (left == end) {
      left = mismatches.extendLeft(left, tried);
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
