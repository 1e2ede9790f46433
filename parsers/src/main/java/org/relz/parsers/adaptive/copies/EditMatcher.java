package org.relz.parsers.adaptive.copies;

import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Matcher;

/**
 * Matches the text around an edit against the same place of the version before. That version may be
 * on disk, or so far back that the tables have lost its k-grams and most of its anchors.
 *
 * <p>The <i>alignment</i> is the distance at which the text has lately been following a distant
 * source. A short copy from elsewhere does not change the alignment, since an edit often inserts
 * such a string, after which the version goes on as before. The alignment's <i>credit</i> is the
 * number of bytes copied with it, less the gaps between those copies, and bounds the search.
 *
 * <p>A match that is too short for a long copy goes to the block's edit matches. A longer one ends
 * the search, and is left in {@link #foundPosition} and {@link #foundDistance}.
 */
final class EditMatcher {
  // A nearer source is well served by the tables.
  private static final int NEAREST_SOURCE = 1 << 20;

  // A copy of at least SHORTEST_SHIFT bytes moves the alignment if their distances are within
  // Neighbourhood.RADIUS of each other. A copy of SHORTEST_JUMP bytes replaces it in any case.
  private static final int SHORTEST_SHIFT = 128;
  private static final int SHORTEST_JUMP = 512;

  // The credit that an alignment needs. While memory has the source, the tables find most of what
  // a search would, and collections of short records would pay for one search in each record.
  private static final int LEAST_CREDIT_ON_DISK = 512;
  private static final int LEAST_CREDIT_IN_MEMORY = 1 << 16;
  private static final int MOST_CREDIT = 1 << 20;

  // The text is searched for at most this many bytes past the last copy of the alignment.
  private static final int REACH = 1 << 14;

  // The alignment is tried at each of this many bytes after a mismatch, before anything is indexed.
  private static final int RESUME_WITHIN = 64;
  private static final int SHORTEST_STRETCH = 4;

  private final Matcher inMemory;
  private final Matcher unlimited;
  private final Neighbourhood neighbourhood;
  private Block block = new Block(0);

  // The alignment, the end of its last copy, and the end of the text that may be searched with it.
  private long distance;
  private long alignedEnd;
  private long searchEnd;
  private long credit;

  // The text before this position has been searched.
  private long searched;

  long foundPosition;
  long foundDistance;

  EditMatcher(History history) {
    inMemory = Matcher.inMemory(history);
    unlimited = Matcher.unlimited(history);
    neighbourhood = new Neighbourhood(unlimited);
  }

  void begin(Block next) {
    block = next;
    inMemory.reset();
    unlimited.reset();
    searched = block.start;
  }

  /** Updates the alignment for a long copy that the finder has taken. */
  void noteCopy(long start, long end, long copyDistance) {
    long shift = Math.abs(copyDistance - distance);
    if (copyDistance < NEAREST_SOURCE) {
      return;
    } else if (shift == 0 || (shift < Neighbourhood.RADIUS && end - start >= SHORTEST_SHIFT)) {
      long gap = Math.max(0, start - alignedEnd);
      credit = Math.max(0, credit - gap) + end - alignedEnd - gap;
    } else if (end - start >= SHORTEST_JUMP) {
      credit = end - start;
    } else {
      return;
    }
    credit = Math.min(MOST_CREDIT, credit);
    distance = copyDistance;
    alignedEnd = end;
    boolean isWorthSearching =
        credit >= LEAST_CREDIT_IN_MEMORY
            || (credit >= LEAST_CREDIT_ON_DISK && inMemory.byteAt(end - 1 - distance) < 0);
    searchEnd = isWorthSearching ? end + Math.min(REACH, credit) : 0;
  }

  /** Returns the alignment, or 0 if it is not worth trying at this position. */
  long alignedDistance(long position) {
    return position < searchEnd ? distance : 0;
  }

  /** Tells whether the alignment resumes shortly after {@code from}, as it does if bytes differ. */
  boolean resume(long from) {
    long limit = Math.min(Math.min(searchEnd, block.end()), from + RESUME_WITHIN);
    for (long at = from, end; at < limit; at = end + 1) {
      end = stretchEnd(at);
      if (end - at == LongCopyFinder.SHORTEST) {
        addStretches(from, at);
        return found(at, distance);
      }
    }
    return false;
  }

  private void addStretches(long from, long to) {
    for (long at = from, end; at < to; at = end + 1) {
      end = stretchEnd(at);
      if (end - at >= SHORTEST_STRETCH && end > matchedEnd()) {
        block.editMatches.addLatest(at, end, distance);
      }
    }
  }

  private long stretchEnd(long from) {
    long limit = Math.min(block.end(), from + LongCopyFinder.SHORTEST);
    return unlimited.extendRight(from, distance, limit);
  }

  /** Searches the positions from {@code from} to {@code to}, and tells if one has a long match. */
  boolean search(long from, long to) {
    long at = Math.max(from, searched);
    long limit = Math.min(to + 1, Math.min(searchEnd, block.end() - Neighbourhood.GRAM));
    if (at >= limit) {
      return false;
    }
    long centre = alignedEnd - distance;
    long radius = Math.min(Neighbourhood.RADIUS, credit);
    neighbourhood.cover(Math.max(0, centre - radius), Math.min(block.start, centre + radius));
    while (at < limit) {
      searched = at + 1;
      if (neighbourhood.match(block, (int) (at - block.start), matchedEnd())) {
        if (neighbourhood.end - neighbourhood.start >= LongCopyFinder.SHORTEST) {
          return found(at, neighbourhood.distance);
        }
        block.editMatches.addLatest(neighbourhood.start, neighbourhood.end, neighbourhood.distance);
        // A match that ends further has a gram that includes the byte at the end of this one.
        searched = Math.max(searched, neighbourhood.end - Neighbourhood.GRAM + 1);
      }
      at = searched;
    }
    return false;
  }

  private long matchedEnd() {
    return block.editMatches.endBefore(block.editMatches.size());
  }

  private boolean found(long position, long matchDistance) {
    foundPosition = position;
    foundDistance = matchDistance;
    return true;
  }
}
