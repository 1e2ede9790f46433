package org.relz.parsers.adaptive;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Records how numbered parts of the {@link History} are used, and picks the one to forget.
 *
 * <p>A part is <i>stale</i> if no long copy has touched it for much longer than copies usually
 * reach back. Stale parts go first, and otherwise the least used. Forgetting the oldest would be a
 * mistake: once a version of a collection is larger than the memory, that loses each byte just
 * before the next version asks for it, where this keeps a steady share.
 */
final class Usage {
  // The part to forget is the best choice among so many drawn at random.
  private static final int DRAWS = 32;

  // Old uses fade: all counts are halved each time one part in so many has been forgotten.
  private static final int FADE = 8;

  private static final int MOST_USES = 1 << 30;

  private final SplittableRandom random = new SplittableRandom(1);
  private int[] uses = new int[0];
  private long[] lastCopied = new long[0];
  private int forgottenSinceFade;

  /** Starts the record of a part that is filled at a position of the text. */
  void start(int part, long position) {
    if (part >= uses.length) {
      uses = Arrays.copyOf(uses, 2 * part + 1);
      lastCopied = Arrays.copyOf(lastCopied, uses.length);
    }
    uses[part] = 0;
    lastCopied[part] = position;
  }

  void use(int part, int weight) {
    uses[part] = Math.min(MOST_USES, uses[part] + weight);
  }

  /** Notes that a long copy at a position has taken so many bytes from a part. */
  void copy(int part, int bytes, long position) {
    use(part, bytes);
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
    for (int drawn = 0; drawn < DRAWS; ) {
      int part = random.nextInt(parts);
      if (mayForget.test(part)) {
        drawn++;
        long worth = uses[part] + (lastCopied[part] < staleBefore ? 0 : 2L * MOST_USES);
        if (worth < leastWorth) {
          victim = part;
          leastWorth = worth;
        }
      }
    }
    if (++forgottenSinceFade >= parts / FADE) {
      forgottenSinceFade = 0;
      Arrays.setAll(uses, part -> uses[part] >>> 1);
    }
    return victim;
  }

  long memory() {
    return (long) (Integer.BYTES + Long.BYTES) * uses.length;
  }
}
