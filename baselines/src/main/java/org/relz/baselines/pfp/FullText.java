package org.relz.baselines.pfp;

import org.relz.baselines.pfp.LongRuns.Run;
import org.relz.parsers.pfp.Chunks;

/** Compares substrings of the text, of which only the chunks and the long runs are kept. */
final class FullText {
  private final LongRuns runs;
  private final Chunks shortened;

  FullText(LongRuns runs, Chunks shortened) {
    this.runs = runs;
    this.shortened = shortened;
  }

  long length() {
    return runs.get(runs.count()).end();
  }

  /** Returns how many bytes from {@code a} on equal those from {@code b} on, up to a limit. */
  long commonPrefix(long a, long b, long limit) {
    long equal = 0;
    while (equal < limit) {
      Run runA = runs.get(runs.next(a + equal));
      Run runB = runs.get(runs.next(b + equal));
      // The shortened text is faithful up to K bytes into the nearer of the two runs.
      long faithful = Math.min(runA.gapFrom(a + equal), runB.gapFrom(b + equal)) + runs.leastLength;
      long shared =
          shortened.commonPrefix(
              runA.toShortened(a + equal),
              runB.toShortened(b + equal),
              Math.min(faithful, limit - equal));
      if (shared < faithful) {
        return equal + shared;
      }
      // Both sides are in a run with the same root and phase. They differ where only one run ends.
      long toEndA = runA.end() - a;
      long toEndB = runB.end() - b;
      if (toEndA != toEndB) {
        return Math.min(limit, Math.min(toEndA, toEndB));
      }
      equal = toEndA - runs.leastLength + 1;
    }
    return limit;
  }

  /** Compares {@code [a, aEnd)} with {@code [b, bEnd)}. An end may lie past the end of the text. */
  int compare(long a, long aEnd, long b, long bEnd) {
    long lengthA = Math.min(aEnd, length()) - a;
    long lengthB = Math.min(bEnd, length()) - b;
    long equal = commonPrefix(a, b, Math.min(lengthA, lengthB));
    return equal == Math.min(lengthA, lengthB)
        ? Long.compare(lengthA, lengthB)
        : at(a + equal) - at(b + equal);
  }

  private int at(long position) {
    return shortened.at(runs.get(runs.next(position)).toShortened(position));
  }
}
