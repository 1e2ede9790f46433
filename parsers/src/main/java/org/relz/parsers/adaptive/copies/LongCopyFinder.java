package org.relz.parsers.adaptive.copies;

import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Matcher;

/**
 * Step 1: finds copies of {@link #SHORTEST} bytes or more, with sources anywhere in the {@link
 * History}. On a repetitive text this is nearly all the work, and most of that is comparing.
 *
 * <p>The finder follows a copy to its mismatch, and asks the {@link MismatchTrie} for a source that
 * goes on from there. When there is none, it tries the distances of the latest copies, and the
 * {@link EditMatcher} searches near the source. When those fail too, it looks up the {@link
 * Anchors} of the text ahead: in a table that has all recent anchors, and in the {@link
 * SparseIndex}, which has a sample of all. The {@link Effort} says how much of this is done.
 */
public final class LongCopyFinder {
  /** How many distances of the latest copies are tried again, unless an option says otherwise. */
  public static final int RECENT_DISTANCES = 2;

  static final int SHORTEST = Anchors.WINDOW;

  // The recent distances are tried one byte past a copy, and at each anchor within RECENT_WITHIN
  // bytes.
  private static final int RECENT_WITHIN = 64;

  // A candidate from the trie, the table of anchors or the recent distances is first tried with the
  // thrifty matcher. Any other comparison reads the disk if it has to.
  private final Matcher thrifty;
  private final Matcher unlimited;

  private final MismatchTrie trie;
  private final EditMatcher edits;
  private final Anchors anchors = new Anchors();
  private final PositionTable recentAnchors;
  private final SparseIndex sparse;
  private final long[] recentDistances;
  private final boolean usesTrie;

  private Block block = new Block(0);
  private Effort effort = Effort.THOROUGH;

  // The latest copy: the text [start, end) equals the text that lies distance bytes before it.
  private long start;
  private long end;
  private long distance;

  public LongCopyFinder(History history, long memory, boolean usesTrie, int recentDistances) {
    this.recentDistances = new long[recentDistances];
    this.usesTrie = usesTrie;
    thrifty = Matcher.thrifty(history);
    unlimited = Matcher.unlimited(history);
    trie = new MismatchTrie(thrifty, memory / 10 * 4);
    edits = new EditMatcher(history);
    recentAnchors = new PositionTable(memory / 10 * 3);
    sparse = new SparseIndex(memory / 10 * 3);
  }

  /** Fills in the copies and the edit matches of the next block. */
  public void find(Block next, Effort nextEffort, AnchorList list) {
    block = next;
    effort = nextEffort;
    thrifty.reset();
    unlimited.reset();
    anchors.begin(block, effort, list);
    edits.begin(block);
    trie.earn(block.length);
    if (end == block.start && distance > 0) {
      end = unlimited.extendRight(end, distance, block.end());
      followCopy();
    }
    while (end < block.end() && (resume() || scanForAnchor())) {
      followCopy();
    }
  }

  /**
   * Adds the latest copy to the block. Then, for as long as some source is known to do better, adds
   * the copy from that source too.
   */
  private void followCopy() {
    do {
      if (end > block.start) {
        block.copies.addLatest(start, end, distance);
        edits.noteCopy(start, end, distance);
      }
    } while (tryAnchorsAcrossStart() || (end < block.end() && passMismatch()));
    if (recentDistances.length > 0) {
      moveDistanceToFront();
    }
  }

  /**
   * Looks up, and enters into the sparse index, the long keys whose window begins before the latest
   * copy and ends in it. Such a window lies in no single copy, so it may not have occurred before.
   * Without these keys, a version that consists of short copies could not be found again as a
   * whole, nor could a later version be told from an earlier one.
   */
  private boolean tryAnchorsAcrossStart() {
    long limit = Math.min(end, start + Anchors.LONG_WINDOW - 1);
    while (anchors.advance((int) Math.max(0, limit - block.start))) {
      if (trySparseIndex()) {
        return true;
      }
    }
    anchors.skipTo((int) (end - block.start));
    return false;
  }

  /** Looks for a copy that includes the byte at which the latest copy ended. */
  private boolean passMismatch() {
    long aligned = edits.alignedDistance(end);
    if (aligned > 0 && aligned != distance && tryCopy(end, aligned, unlimited)) {
      return true;
    }
    long better = usesTrie && end - start >= effort.shortestForTrie ? trie.search(end) : 0;
    if (better > 0) {
      start = trie.start;
      distance = better;
      end = unlimited.extendRight(end + 1, distance, block.end());
    }
    return better > 0;
  }

  private void moveDistanceToFront() {
    int slot = 0;
    while (slot < recentDistances.length - 1 && recentDistances[slot] != distance) {
      slot++;
    }
    System.arraycopy(recentDistances, 0, recentDistances, 1, slot);
    recentDistances[0] = distance;
  }

  /** Tries the distances of earlier copies just past the mismatch, as after a substitution. */
  private boolean resume() {
    return end >= block.start
        && end + 1 < block.end()
        && (tryRecentDistances(end + 1) || (edits.resume(end + 1) && tryEditMatch()));
  }

  /** Scans from the end of the latest copy until it finds a new copy, or the block ends. */
  private boolean scanForAnchor() {
    while (anchors.advance(block.length)) {
      anchors.prefetch(recentAnchors, sparse);
      long position = block.start + anchors.offset();
      if ((edits.search(end, position) && tryEditMatch())
          || trySparseIndex()
          || tryRecentAnchor(position)
          || (position - end < RECENT_WITHIN && tryRecentDistances(position))) {
        return true;
      }
    }
    return false;
  }

  private boolean tryEditMatch() {
    return tryCopy(edits.foundPosition, edits.foundDistance, unlimited);
  }

  private boolean trySparseIndex() {
    if (!anchors.hasLongKey()) {
      return false;
    }
    long position = block.start + anchors.offset();
    long earlier = sparse.getOrSample(anchors.longKey(), position);
    return earlier != SparseIndex.ABSENT
        && (position >= end || position - earlier != distance)
        && tryCopy(position, position - earlier, unlimited);
  }

  private boolean tryRecentAnchor(long position) {
    if (effort == Effort.QUICK && !anchors.hasLongKey()) {
      return false;
    }
    // The long key yields fewer candidates that turn out to be too short.
    long key =
        effort != Effort.THOROUGH && anchors.hasLongKey() ? anchors.longKey() : anchors.key();
    long earlier = recentAnchors.getOrEnter(key, position);
    if (earlier == PositionTable.ABSENT) {
      return false;
    }
    if (tryCopy(position, position - earlier, thrifty)) {
      return true;
    }
    // The entry was a hash collision, or its text is out of reach, so this anchor replaces it.
    recentAnchors.enter(key, position);
    return false;
  }

  private boolean tryRecentDistances(long position) {
    for (long recent : recentDistances) {
      if (recent > 0 && tryCopy(position, recent, thrifty)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Extends a match at the distance {@code tried} both ways from a position. If it is long enough,
   * and ends no earlier than the latest copy, makes it the latest copy and returns true.
   */
  private boolean tryCopy(long position, long tried, Matcher matcher) {
    long right = matcher.extendRight(position, tried, Math.min(block.end(), position + SHORTEST));
    if (right == position + SHORTEST) {
      right = unlimited.extendRight(right, tried, block.end());
    }
    if (right == position || right < end) {
      return false;
    }
    // The bytes before the end of the latest copy were already compared when that copy was found.
    // Comparing them again is charged to the trie's allowance, which keeps the time linear.
    long left = matcher.extendLeft(position, tried, end);
    if (left <= end) {
      left = trie.extendLeft(matcher, left, tried);
    }
    if (right - left < effort.shortestCopy || (right == end && left >= start)) {
      return false;
    }
    start = left;
    end = right;
    distance = tried;
    return true;
  }
}
