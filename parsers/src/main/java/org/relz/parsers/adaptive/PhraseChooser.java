package org.relz.parsers.adaptive;

import org.relz.parsers.cover.Intervals;
import org.relz.parsers.cover.MinimalCover;
import org.relz.parsers.io.Bytes;

/**
 * Step 5: parses a block greedily. At the start of each phrase it takes the long copy, edit match
 * or short match that ends furthest, or else a literal. It passes the choice on with its true
 * start, which may lie before the phrase, so that the {@link MinimalCover} can drop earlier phrases
 * that the choice covers.
 */
final class PhraseChooser {
  // A match is extended to the left by at most this many times its length, to keep the time linear.
  private static final int LEFT_REACH = 256;

  private final Reference reference;
  private final Matcher matcher;
  private final MinimalCover cover;
  private final FragmentIndex.Place place = new FragmentIndex.Place();

  private Block block = new Block(0);

  // The offset in the block at which the next phrase starts.
  private int offset;

  // The indices of the first long copy and of the first edit match that start after that offset.
  private int nextCopy;
  private int nextEditMatch;

  // The best short match that starts at or before that offset, as ShortMatches encodes it.
  private long bestMatch;

  // The latest phrase, which may go on in the next block. Its distance is 0 if it is a literal.
  private long lastStart;
  private long lastDistance;

  PhraseChooser(History history, MinimalCover cover) {
    this.reference = history.reference;
    this.matcher = Matcher.inMemory(history);
    this.cover = cover;
  }

  void choose(Block next, ShortMatches matches) {
    block = next;
    offset = 0;
    nextCopy = 0;
    nextEditMatch = 0;
    bestMatch = 0;
    matcher.reset();
    continueLastPhrase();
    // Short matches start only in new ranges, so bestMatch needs updating only there.
    NewRanges ranges = block.newRanges;
    for (int range = 0; range < ranges.size(); range++) {
      while (offset < ranges.from(range)) {
        choosePhrase();
      }
      int taken = ranges.from(range);
      while (offset < ranges.to(range)) {
        bestMatch = matches.takeBest(taken, offset + 1, bestMatch);
        taken = offset + 1;
        choosePhrase();
      }
      bestMatch = matches.takeBest(taken, ranges.to(range), bestMatch);
    }
    while (offset < block.length) {
      choosePhrase();
    }
  }

  private void continueLastPhrase() {
    if (lastDistance > 0) {
      long end = matcher.extendRight(block.start, lastDistance, block.end());
      if (end > block.start) {
        take(lastStart, end, lastDistance);
      }
    }
  }

  private void choosePhrase() {
    long position = block.start + offset;
    nextCopy = block.copies.firstAfter(position, nextCopy);
    nextEditMatch = block.editMatches.firstAfter(position, nextEditMatch);
    boolean isEdit = block.editMatches.endBefore(nextEditMatch) > block.copies.endBefore(nextCopy);
    Intervals copies = isEdit ? block.editMatches : block.copies;
    int next = isEdit ? nextEditMatch : nextCopy;
    long copyEnd = Math.max(position, copies.endBefore(next));
    if (block.start + ShortMatches.end(bestMatch) >= copyEnd && takeShortMatch(copyEnd)) {
      return;
    }
    if (copyEnd > position) {
      take(copies.start(next - 1), copyEnd, copies.distance(next - 1));
    } else {
      cover.add(position, position + 1, -Byte.toUnsignedInt(block.bytes[offset++]));
      lastDistance = 0;
    }
  }

  /**
   * Takes the best short match, if it is a copy of earlier text that ends past {@code endToBeat}.
   * So far the match is only known to equal bytes of the reference. Those bytes may run over the
   * end of a fragment, or be later text that has moved into a forgotten page, so both are checked
   * here.
   */
  private boolean takeShortMatch(long endToBeat) {
    long position = block.start + offset;
    int length = ShortMatches.end(bestMatch) - offset;
    long address = ShortMatches.addressAt(bestMatch, offset);
    if (length <= 0 || !reference.locate(address, place) || place.position >= position) {
      return false;
    }
    long distance = position - place.position;
    long end = position + Math.min(length, place.after);
    if (length >= place.after || ShortMatches.isUnfinished(bestMatch)) {
      end = matcher.extendRight(end, distance, block.end());
    }
    if (end <= endToBeat) {
      return false;
    }
    int limit = Math.min(offset, place.before);
    // By now the source has left the cache, so it is compared again only if it must be.
    int left =
        ShortMatches.length(bestMatch) < ShortMatches.UNKNOWN_LENGTH
            ? Math.min(limit, ShortMatches.length(bestMatch) - length)
            : Bytes.matchLengthBefore(
                reference.slab(address), Reference.offset(address), block.bytes, offset, limit);
    long start = position - left;
    if (left == limit) {
      start = matcher.extendLeft(start, distance, position - LEFT_REACH * (end - position));
    }
    reference.noteShortMatch(address);
    take(start, end, distance);
    return true;
  }

  private void take(long start, long end, long distance) {
    cover.add(start, end, distance);
    offset = (int) (end - block.start);
    lastStart = start;
    lastDistance = distance;
  }
}
