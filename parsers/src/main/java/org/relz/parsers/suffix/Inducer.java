package org.relz.parsers.suffix;

/**
 * The two scans of induced sorting. From LMS suffixes at the tails of their buckets, one scan to
 * the right places every L suffix and one to the left every S suffix.
 *
 * <p>An entry's sign bit says that the suffix before it is of type S, so a scan knows without the
 * text whether the entry is its business. Zero is an empty slot, or suffix 0, which induces
 * nothing.
 *
 * <p>Java cannot prefetch. Each block is therefore preceded by a loop of independent loads of the
 * same addresses, whose cache misses overlap.
 */
final class Inducer {
  private static final int BLOCK = 256;
  private static final int CACHED_ALPHABET = 1 << 16;

  private final Symbols text;
  private final int[] sa;
  private final Buckets buckets;
  private final int keepMask;
  private final int[] ahead = new int[BLOCK];

  /** Unless it is to {@code keepAll}, it clears every entry but the sorted LMS suffixes. */
  Inducer(Symbols text, int[] sa, Buckets buckets, boolean keepAll) {
    this.text = text;
    this.sa = sa;
    this.buckets = buckets;
    this.keepMask = keepAll ? Integer.MAX_VALUE : 0;
  }

  void induce() {
    int n = text.length();
    int[] heads = buckets.heads();
    placeL(n - 1, heads);
    for (int from = 0, to; from < n; from = to) {
      to = from + Math.min(BLOCK, n - from);
      readAhead(from, to, 0, heads);
      scanRight(from, to, heads);
    }
    int[] tails = buckets.tails();
    for (int to = n, from; to > 0; to = from) {
      from = Math.max(0, to - BLOCK);
      readAhead(from, to, Integer.MIN_VALUE, tails);
      scanLeft(from, to, tails);
    }
  }

  private void readAhead(int from, int to, int sign, int[] cursors) {
    for (int i = from; i < to; i++) {
      int entry = sa[i] ^ sign;
      ahead[i - from] = text.at(Math.max(entry, 1) - 1);
    }
    if (cursors.length > CACHED_ALPHABET) {
      for (int i = 0; i < to - from; i++) {
        ahead[i] = cursors[ahead[i]];
      }
    }
  }

  private void scanRight(int from, int to, int[] heads) {
    for (int i = from; i < to; i++) {
      int entry = sa[i];
      if (entry > 0) {
        sa[i] = entry & keepMask;
        placeL(entry - 1, heads);
      }
    }
  }

  private void placeL(int suffix, int[] heads) {
    int symbol = text.at(suffix);
    int before = text.at(Math.max(suffix - 1, 0));
    sa[heads[symbol]++] = suffix | ((before - symbol) & Integer.MIN_VALUE);
  }

  private void scanLeft(int from, int to, int[] tails) {
    for (int i = to - 1; i >= from; i--) {
      int entry = sa[i];
      if (entry < 0) {
        sa[i] = entry & keepMask;
        int suffix = (entry & Integer.MAX_VALUE) - 1;
        int symbol = text.at(suffix);
        int before = text.at(Math.max(suffix - 1, 0));
        sa[--tails[symbol]] = suffix | ((before - symbol - 1) & -suffix & Integer.MIN_VALUE);
      }
    }
  }
}
