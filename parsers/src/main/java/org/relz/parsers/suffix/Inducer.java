package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * One scan of induced sorting, in which an entry p of the suffix array puts the suffix p - 1 into
 * its bucket. The scan to the right places the L suffixes at the heads of the buckets, and the scan
 * to the left places the S suffixes at the tails.
 *
 * <p>An entry's sign bit says that the suffix p - 1 is of type S. So the positive entries induce in
 * the scan to the right, the negative ones in the scan to the left, and neither scan reads the text
 * to find out. Zero is an empty slot or suffix 0, and induces nothing. This use of the sign bit
 * follows libsais.
 *
 * <p>A scan goes through the array in chunks. For each chunk, {@link Lookahead} has listed the
 * slots that induce, each with a <i>hint</i>: the bucket and the sign bit of the new entry. The
 * scan works from that list if no entry has arrived in the chunk since the list was made, and
 * otherwise looks at every slot.
 */
final class Inducer {
  // With more symbols than this, the cursors do not stay in the cache and are worth prefetching.
  private static final int LARGEST_CACHED_ALPHABET = 1 << 15;
  // From this length on, a second thread helps Lookahead.
  private static final int ASSISTED_FROM = 1 << 19;

  private final int[] sa;
  private final boolean toTheLeft;
  private final Lookahead lookahead;
  // For each symbol, the free end of its bucket: the next slot at the head, or just past the next
  // slot at the tail.
  private final int[] cursors;
  // Applied to an entry once it has induced. It clears either the sign bit or the whole entry.
  private final int keepMask;
  private final int[] scratch;

  private Inducer(Symbols text, int[] sa, boolean toTheLeft, int[] cursors, boolean keepAll) {
    this.sa = sa;
    this.toTheLeft = toTheLeft;
    this.lookahead = new Lookahead(text, sa, toTheLeft);
    this.cursors = cursors;
    this.keepMask = keepAll ? Integer.MAX_VALUE : 0;
    this.scratch = new int[Math.min(Lookahead.CHUNK, text.length())];
  }

  /**
   * Runs both scans, starting from the LMS suffixes at the tails of their buckets. With {@code
   * keepAll} the result is the suffix array. Without it only the LMS suffixes are left, sorted by
   * their substrings, and all other slots are zero.
   */
  static void induce(Symbols text, int[] sa, Buckets buckets, boolean keepAll, Workers workers)
      throws IOException {
    boolean assisted = workers.threads() > 1 && text.length() >= ASSISTED_FROM;
    Inducer right = new Inducer(text, sa, false, buckets.heads(), keepAll);
    // No sentinel is there to induce the last suffix, so it is placed by hand.
    int last = text.length() - 1;
    int hint = right.lookahead.hint(last);
    sa[right.cursors[hint >>> 1]++] = last | (hint << 31);
    right.run(assisted, workers);
    new Inducer(text, sa, true, buckets.tails(), keepAll).run(assisted, workers);
  }

  private void run(boolean assisted, Workers workers) throws IOException {
    if (assisted) {
      workers.both(this::scan, lookahead::assist);
    } else {
      scan();
    }
  }

  private void scan() {
    try {
      for (int chunk = 0; chunk < lookahead.chunks(); chunk++) {
        Interrupts.check();
        Lookahead.Inductions listed = lookahead.advance(chunk);
        if (cursors.length > LARGEST_CACHED_ALPHABET) {
          prefetchCursors(listed);
        }
        int from = lookahead.start(chunk);
        int to = from + lookahead.size(chunk);
        boolean complete = countInducing(from, to) == listed.count;
        if (toTheLeft) {
          scanLeft(from, complete ? induceListedLeft(listed, from) : to);
        } else {
          scanRight(complete ? induceListedRight(listed, to) : from, to);
        }
      }
    } finally {
      lookahead.stop();
    }
  }

  /** Prefetches the cursors of the buckets that the listed slots induce into. */
  private void prefetchCursors(Lookahead.Inductions listed) {
    int[] hints = listed.hints;
    for (int i = 0; i < listed.count; i++) {
      scratch[i] = cursors[hints[i] >>> 1];
    }
  }

  /** Counts the entries in {@code sa[from, to)} that induce a suffix in this scan. */
  private int countInducing(int from, int to) {
    int flip = toTheLeft ? Integer.MIN_VALUE : 0;
    int count = 0;
    for (int slot = from; slot < to; slot++) {
      count += (int) (-(long) (sa[slot] ^ flip) >>> 63);
    }
    return count;
  }

  /**
   * Induces from the listed slots of a chunk that ends at {@code to}, with no branch to mispredict.
   * It stops early if a new entry lands in the chunk itself, since the list lacks that entry.
   * Returns the first slot that is left to scan.
   */
  private int induceListedRight(Lookahead.Inductions listed, int to) {
    int[] slots = listed.slots;
    int[] hints = listed.hints;
    for (int i = 0, count = listed.count; i < count; i++) {
      if (induceRight(slots[i], hints[i]) < to) {
        return slots[i] + 1;
      }
    }
    return to;
  }

  /** Mirrors {@link #induceListedRight}, and returns the end of the slots that are left to scan. */
  private int induceListedLeft(Lookahead.Inductions listed, int from) {
    int[] slots = listed.slots;
    int[] hints = listed.hints;
    for (int i = listed.count - 1; i >= 0; i--) {
      if (induceLeft(slots[i], hints[i]) >= from) {
        return slots[i];
      }
    }
    return from;
  }

  /** The textbook scan, which looks at every slot and reads the text for each. */
  private void scanRight(int from, int to) {
    for (int slot = from; slot < to; slot++) {
      if (sa[slot] > 0) {
        induceRight(slot, lookahead.hint(sa[slot] - 1));
      }
    }
  }

  private void scanLeft(int from, int to) {
    for (int slot = to - 1; slot >= from; slot--) {
      if (sa[slot] < 0) {
        induceLeft(slot, lookahead.hint((sa[slot] & Integer.MAX_VALUE) - 1));
      }
    }
  }

  /**
   * For the entry p in a slot, puts p - 1 at the head of its bucket. Returns the slot that it
   * filled.
   */
  private int induceRight(int slot, int hint) {
    int entry = sa[slot];
    int target = cursors[hint >>> 1]++;
    sa[slot] = entry & keepMask;
    sa[target] = (entry - 1) | (hint << 31);
    return target;
  }

  /**
   * For the entry p in a slot, puts p - 1 at the tail of its bucket. Returns the slot that it
   * filled.
   */
  private int induceLeft(int slot, int hint) {
    int entry = sa[slot];
    int target = --cursors[hint >>> 1];
    sa[slot] = entry & keepMask;
    sa[target] = ((entry & Integer.MAX_VALUE) - 1) | (hint << 31);
    return target;
  }
}
