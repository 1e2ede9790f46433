package org.relz.parsers.adaptive.history;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Picks which <i>part</i> of the {@link History} to forget. Parts are numbered, and are either the
 * pages of the reference or the piece lists; each kind has a policy of its own.
 *
 * <p>A part is <i>stale</i> if no long copy has used it for twice the mean distance of a copy. The
 * policy draws a few parts at random. It picks the least used of the stale ones, or if none is
 * stale, the part that long copies have used least. Chance is involved on purpose: once one version
 * of a collection is larger than the memory, always forgetting the oldest part would lose each byte
 * just before the next version needs it.
 */
final class EvictionPolicy {
  // Drawing stops after DRAWS parts, or after STALE_DRAWS stale ones. Short matches favour recent
  // text, so the least used of many stale parts would nearly always be the oldest.
  private static final int DRAWS = 32;
  private static final int STALE_DRAWS = 2;

  // Old uses fade: all counts are halved each time 1/FADE of the parts have been forgotten.
  private static final int FADE = 8;

  // Among stale parts, a short match counts as much as this many bytes of a long copy.
  private static final int SHORT_MATCH_WORTH = 4;

  private static final int MOST_USES = 1 << 30;

  private final SplittableRandom random = new SplittableRandom(1);
  // By part: the bytes that long copies took from it, the number of short matches into it, and the
  // text position of the latest long copy from it.
  private int[] copiedBytes = new int[0];
  private int[] shortMatches = new int[0];
  private long[] lastCopied = new long[0];
  private int forgottenSinceFade;

  /** Starts the record of a part that is filled at a position of the text. */
  void start(int part, long position) {
    if (part >= lastCopied.length) {
      lastCopied = Arrays.copyOf(lastCopied, 2 * part + 1);
      copiedBytes = Arrays.copyOf(copiedBytes, lastCopied.length);
      shortMatches = Arrays.copyOf(shortMatches, lastCopied.length);
    }
    copiedBytes[part] = 0;
    shortMatches[part] = 0;
    lastCopied[part] = position;
  }

  void noteShortMatch(int part) {
    shortMatches[part] = Math.min(MOST_USES, shortMatches[part] + 1);
  }

  /** Notes that a long copy at {@code position} has taken {@code bytes} bytes from a part. */
  void copy(int part, int bytes, long position) {
    copiedBytes[part] = Math.min(MOST_USES, copiedBytes[part] + bytes);
    lastCopied[part] = position;
  }

  void makeStale(int part) {
    lastCopied[part] = Long.MIN_VALUE;
  }

  /**
   * Picks one of the parts below {@code parts} that {@code mayForget} accepts; there must be one.
   * Those last copied before {@code staleBefore} are stale.
   */
  int pick(int parts, IntPredicate mayForget, long staleBefore) {
    int victim = -1;
    long leastWorth = Long.MAX_VALUE;
    for (int drawn = 0, stale = 0; drawn < DRAWS && stale < STALE_DRAWS; ) {
      int part = random.nextInt(parts);
      if (mayForget.test(part)) {
        drawn++;
        long worth = copiedBytes[part];
        if (lastCopied[part] < staleBefore) {
          stale++;
          // Long.MIN_VALUE ranks every stale part below all that are not.
          worth += Long.MIN_VALUE + (long) SHORT_MATCH_WORTH * shortMatches[part];
        }
        // On a tie, forget the part used last: the next version of the text will need it last.
        if (worth < leastWorth || (worth == leastWorth && lastCopied[part] > lastCopied[victim])) {
          victim = part;
          leastWorth = worth;
        }
      }
    }
    if (++forgottenSinceFade >= parts / FADE) {
      forgottenSinceFade = 0;
      Arrays.setAll(copiedBytes, part -> copiedBytes[part] >>> 1);
      Arrays.setAll(shortMatches, part -> shortMatches[part] >>> 1);
    }
    return victim;
  }

  long memory() {
    return (long) (2 * Integer.BYTES + Long.BYTES) * lastCopied.length;
  }
}
