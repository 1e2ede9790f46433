package org.relz.parsers.adaptive.matches;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.History;
import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.adaptive.history.NewRanges;
import org.relz.parsers.adaptive.history.Reference;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Bytes;

/**
 * Step 4: parses the text greedily. At the start of each phrase it takes the long copy, edit match
 * or short match that ends furthest, or else a literal. It passes the choice on with its true
 * start, which may lie before the phrase, so that a minimal cover can drop the earlier phrases that
 * the choice covers.
 */
final class PhraseChooser {
  // A match is extended to the left by at most this many times its length, to keep the time linear.
  private static final int LEFT_REACH = 256;

  private final Reference reference;
  private final Matcher matcher;

  // By offset from the start of the segment: the best short match. It is all 0 between segments.
  private final long[] byStart;
  private final Reference.Place place = new Reference.Place();
  private final @Nullable PhraseStarts phraseStarts;

  private Block block = new Block(0);
  private Intervals chosen = new Intervals();
  private int shortString;

  // The offset in the block at which the next phrase starts.
  private int offset;

  // The indices of the first long copy and of the first edit match that start after that offset,
  // and the earlier of their two starts.
  private int nextCopy;
  private int nextEditMatch;
  private long nextCopyStart;

  // Of the long copies and edit matches before those, the one that ends furthest.
  private long copyStart;
  private long copyEnd;
  private long copyDistance;

  // The best short match that starts at or before that offset, as ShortMatches encodes it.
  private long bestMatch;

  // The latest phrase, which may go on in the next block. Its distance is 0 if it is a literal.
  private long lastStart;
  private long lastDistance;

  PhraseChooser(History history, boolean triesPhraseStarts) {
    this.reference = history.reference;
    this.matcher = Matcher.inMemory(history);
    this.byStart = new long[history.blockSize()];
    // One slot for four bytes of a block: with the usual block, that is one for each pair of bytes.
    int slotBits = Math.max(1, Integer.numberOfTrailingZeros(history.blockSize()) - 2);
    this.phraseStarts = triesPhraseStarts ? new PhraseStarts(slotBits) : null;
  }

  /** Chooses the phrases that start at the offsets {@code [from, to)}, and removes the matches. */
  void choose(
      Block next, int from, int to, ShortMatches matches, int shortString, Intervals result) {
    chosen = result;
    this.shortString = shortString;
    if (from == 0) {
      begin(next);
    }
    matches.moveTo(byStart, from);
    NewRanges ranges = block.newRanges;
    int done = from;
    for (int i = ranges.firstEndingAfter(from); i < ranges.size() && ranges.from(i) < to; i++) {
      // Short matches start only in new text or just before it, so bestMatch changes only there.
      int start = Math.max(done, ranges.from(i) - MatchMeasurer.MOST_LEFT);
      done = Math.min(to, ranges.to(i));
      chooseUpTo(start);
      long best = carryForward(start - from, done - from);
      while (offset < done) {
        bestMatch = byStart[offset - from];
        choosePhrase();
      }
      bestMatch = best;
      Arrays.fill(byStart, start - from, done - from, 0);
    }
    chooseUpTo(to);
  }

  /**
   * Makes each of {@code byStart[from, to)} the best match that starts at or before it, and returns
   * the last.
   */
  private long carryForward(int from, int to) {
    long[] matches = byStart;
    long best = bestMatch;
    for (int i = from; i < to; i++) {
      best = ShortMatches.greater(best, matches[i]);
      matches[i] = best;
    }
    return best;
  }

  private void begin(Block next) {
    block = next;
    offset = 0;
    nextCopy = 0;
    nextEditMatch = 0;
    nextCopyStart = 0;
    copyEnd = 0;
    bestMatch = 0;
    matcher.reset();
    if (lastDistance > 0) {
      long end = matcher.extendRight(block.start, lastDistance, block.end());
      if (end > block.start) {
        take(lastStart, end, lastDistance);
      }
    }
  }

  private void chooseUpTo(int end) {
    while (offset < end) {
      choosePhrase();
    }
  }

  /**
   * Takes a match with an earlier phrase's start, if there is one that ends past {@code endToBeat}.
   */
  private boolean takeFromPhraseStarts(PhraseStarts starts, long position, long endToBeat) {
    // A word that reaches past the block would be padded with zeros, which are not text.
    if (endToBeat - position > 2L * shortString || offset + Long.BYTES > block.length) {
      return false;
    }
    int length = starts.exchange(Bytes.word(block.bytes, offset), position, shortString);
    long distance = position - starts.source;
    long end = position + length;
    if (length == Long.BYTES) {
      end = matcher.extendRight(end, distance, block.end());
    }
    if (end <= endToBeat) {
      return false;
    }
    take(position, end, distance);
    return true;
  }

  private void choosePhrase() {
    long position = block.start + offset;
    if (position >= nextCopyStart) {
      updateCopy(position);
    }
    long endToBeat = Math.max(position, copyEnd);
    long matchEnd = block.start + ShortMatches.end(bestMatch);
    if (phraseStarts != null
        && takeFromPhraseStarts(phraseStarts, position, Math.max(endToBeat, matchEnd))) {
      return;
    }
    if (matchEnd >= endToBeat && takeShortMatch(endToBeat)) {
      return;
    }
    if (copyEnd > position) {
      take(copyStart, copyEnd, copyDistance);
    } else {
      chosen.add(position, position + 1, -Byte.toUnsignedInt(block.bytes[offset++]));
      lastDistance = 0;
    }
  }

  private void updateCopy(long position) {
    nextCopy = block.copies.firstAfter(position, nextCopy);
    nextEditMatch = block.editMatches.firstAfter(position, nextEditMatch);
    nextCopyStart =
        Math.min(startOf(block.copies, nextCopy), startOf(block.editMatches, nextEditMatch));
    boolean isEdit = block.editMatches.endBefore(nextEditMatch) > block.copies.endBefore(nextCopy);
    Intervals copies = isEdit ? block.editMatches : block.copies;
    int latest = (isEdit ? nextEditMatch : nextCopy) - 1;
    if (latest >= 0) {
      copyStart = copies.start(latest);
      copyEnd = copies.end(latest);
      copyDistance = copies.distance(latest);
    }
  }

  private static long startOf(Intervals copies, int index) {
    return index < copies.size() ? copies.start(index) : Long.MAX_VALUE;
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
    chosen.add(start, end, distance);
    offset = (int) (end - block.start);
    lastStart = start;
    lastDistance = distance;
  }

  /**
   * Remembers where recent short phrases started, by their first bytes. A very short match seldom
   * includes a sampled position, and such matches are mostly found here. Each start is entered
   * twice: under a short string, and under one of twice that length. An entry has the first word of
   * the phrase too, so that trying it needs no look at the source.
   */
  private static final class PhraseStarts {
    // An entry is two longs: the word, and its position in the text plus 1. The entries for the
    // longer strings follow those for the shorter.
    private final long[] entries;
    private final int slotBits;

    /** After {@link #exchange}, the position of the match. */
    long source;

    PhraseStarts(int slotBits) {
      this.slotBits = slotBits;
      this.entries = new long[4 << slotBits];
    }

    /**
     * Enters a phrase that starts with a word. Returns how many bytes of the word, from 0 to 8, an
     * earlier phrase starts with too.
     */
    int exchange(long word, long position, int shortString) {
      int shorter = indexOf(word, shortString);
      int longer = indexOf(word, 2 * shortString) + (2 << slotBits);
      int shorterLength = matchLength(shorter, word);
      int longerLength = matchLength(longer, word);
      source = entries[(longerLength > shorterLength ? longer : shorter) + 1] - 1;
      entries[shorter] = word;
      entries[shorter + 1] = position + 1;
      entries[longer] = word;
      entries[longer + 1] = position + 1;
      return Math.max(shorterLength, longerLength);
    }

    private int indexOf(long word, int length) {
      return 2 * (int) (((word << (Byte.SIZE * (Long.BYTES - length))) * Bytes.MIX) >>> -slotBits);
    }

    private int matchLength(int index, long word) {
      return entries[index + 1] == 0 ? 0 : Long.numberOfTrailingZeros(word ^ entries[index]) >>> 3;
    }
  }
}
