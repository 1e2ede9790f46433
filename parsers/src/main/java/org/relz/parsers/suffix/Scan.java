package org.relz.parsers.suffix;

/**
 * One of the two scans of induced sorting. The one to the right places the L suffixes, the one to
 * the left the S suffixes. A step is a slot of the suffix array counted in the scan's direction.
 *
 * <p>An entry's sign bit says that the suffix before it is of type S, so a scan knows without the
 * text whether the entry is its business. Zero is an empty slot, or suffix 0, which induces
 * nothing.
 */
final class Scan {
  final Symbols text;
  final int[] sa;

  /** 0 to the right, and -1 to the left. */
  final int leftward;

  private final int origin;

  Scan(Symbols text, int[] sa, boolean toTheLeft) {
    this.text = text;
    this.sa = sa;
    this.leftward = toTheLeft ? -1 : 0;
    this.origin = toTheLeft ? text.length() : 0;
  }

  /** Turns a step into its slot, and a slot into its step. */
  int mirror(int index) {
    return (index ^ leftward) + origin;
  }

  /** Lists the steps in a range that induce a suffix, and those suffixes. Returns how many. */
  int select(int from, int to, int[] steps, int[] suffixes) {
    int count = 0;
    for (int start = from, end; start < to; start = end) {
      end = start + Math.min(Long.SIZE, to - start);
      for (long found = inducing(start, end); found != 0; found &= found - 1) {
        int step = start + Long.numberOfTrailingZeros(found);
        steps[count] = step;
        // A thread that reads ahead may find the slot cleared since it was chosen.
        suffixes[count++] = Math.max(1, sa[mirror(step)] & Integer.MAX_VALUE) - 1;
      }
    }
    return count;
  }

  /** Returns a bit for each of up to 64 steps, the first lowest, set if it induces a suffix. */
  private long inducing(int from, int to) {
    long found = 0;
    if (leftward == 0) {
      for (int slot = to - 1; slot >= from; slot--) {
        found = (found << 1) | (-(long) sa[slot] >>> 63);
      }
    } else {
      for (int slot = origin - to; slot < origin - from; slot++) {
        found = (found << 1) | ((long) sa[slot] >>> 63);
      }
    }
    return found;
  }

  /** Returns what placing a suffix takes: its first symbol above, and its entry below. */
  long placement(int suffix, int symbol) {
    int before = text.at(Math.max(suffix - 1, 0));
    int entry = suffix | ((before - symbol + leftward) & -suffix & Integer.MIN_VALUE);
    return ((long) symbol << 32) | Integer.toUnsignedLong(entry);
  }
}
