package org.relz.parsers.suffix;

import java.util.Arrays;

/**
 * Suffix sorting by SA-IS (Nong, Zhang and Chan), with no sentinel. It takes O(n) time, and beside
 * the array at most 2n bytes or 8 bytes for each symbol of the alphabet, whichever is more.
 */
public final class SuffixSorter {
  private static final int BLOCK = 256;

  private final Symbols text;
  private final int[] sa;
  private final int n;
  private final long spareInts;
  private final int[] ahead = new int[BLOCK];

  private SuffixSorter(Symbols text, int[] sa, long spareInts) {
    this.text = text;
    this.sa = sa;
    this.n = text.length();
    this.spareInts = spareInts;
  }

  /** Returns the starts of the suffixes in lexicographic order. */
  public static int[] sort(Symbols text) {
    int[] sa = new int[text.length()];
    if (sa.length > 0) {
      new SuffixSorter(text, sa, Math.max(sa.length / 2, 2L * text.alphabetSize())).sort();
    }
    return sa;
  }

  /** Sorts into {@code sa[0, n)}, which must be all zero. */
  private void sort() {
    int lmsCount = sortLmsSubstrings();
    int names = nameLmsSubstrings(lmsCount);
    if (names < lmsCount) {
      sortLmsSuffixes(lmsCount, names);
    }
    induceFromLmsSuffixes(lmsCount);
  }

  /** Leaves the LMS positions in {@code sa[0, count)}, ordered by their substrings. */
  private int sortLmsSubstrings() {
    Buckets buckets = new Buckets(text, spareInts);
    int[] tails = buckets.tails();
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      seed(lms, tails);
    }
    new Inducer(text, sa, buckets, false).induce();
    return compact();
  }

  private void seed(LmsScanner lms, int[] tails) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[--tails[text.at(position)]] = position;
    }
  }

  private int compact() {
    int count = 0;
    for (int i = 0; i < n; i++) {
      int entry = sa[i];
      sa[count] = entry;
      count += -entry >>> 31;
    }
    return count;
  }

  /**
   * Numbers the distinct LMS substrings from 1. LMS positions are at least two apart, so position p
   * owns {@code sa[count + p / 2]}, which holds first its length and then its name.
   */
  private int nameLmsSubstrings(int count) {
    Arrays.fill(sa, count, n, 0);
    int next = -1;
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      for (int i = 0; i < lms.count(); i++) {
        int position = lms.position(i);
        // The last substring runs into the end of the text and equals no other.
        sa[count + position / 2] = next < 0 ? 0 : next - position + 1;
        next = position;
      }
    }
    int name = 0;
    int lastLength = -1;
    for (int from = 0; from < count; from += BLOCK) {
      int to = Math.min(count, from + BLOCK);
      readLengths(from, to, count);
      name = nameBlock(from, to, count, name, lastLength);
      lastLength = ahead[to - from - 1];
    }
    return name;
  }

  private void readLengths(int from, int to, int count) {
    readSymbols(from, to);
    for (int i = from; i < to; i++) {
      ahead[i - from] = sa[count + (sa[i] >>> 1)];
    }
  }

  private void readSymbols(int from, int to) {
    for (int i = from; i < to; i++) {
      ahead[i - from] = text.at(sa[i]);
    }
  }

  private int nameBlock(int from, int to, int count, int name, int lastLength) {
    for (int i = from; i < to; i++) {
      int position = sa[i];
      int length = ahead[i - from];
      if (length != lastLength || text.matchLength(position, sa[i - 1], length) < length) {
        name++;
      }
      sa[count + (position >>> 1)] = name;
      lastLength = length;
    }
    return name;
  }

  /** Orders {@code sa[0, count)} by whole suffixes, by sorting the string of names. */
  private void sortLmsSuffixes(int count, int names) {
    for (int from = n - 1, to = n - 1; from >= count; from--) {
      int name = sa[from];
      sa[to] = name - 1;
      to -= -name >>> 31;
    }
    int reduced = n - count;
    Arrays.fill(sa, 0, count, 0);
    new SuffixSorter(Symbols.of(sa, reduced, count, names), sa, spareInts).sort();

    int slot = n;
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      for (int i = 0; i < lms.count(); i++) {
        sa[--slot] = lms.position(i);
      }
    }
    for (int i = 0; i < count; i++) {
      sa[i] = sa[reduced + sa[i]];
    }
  }

  private void induceFromLmsSuffixes(int count) {
    Arrays.fill(sa, count, n, 0);
    Buckets buckets = new Buckets(text, spareInts);
    int[] tails = buckets.tails();
    for (int to = count; to > 0; to -= BLOCK) {
      moveToTails(Math.max(0, to - BLOCK), to, tails);
    }
    new Inducer(text, sa, buckets, true).induce();
  }

  private void moveToTails(int from, int to, int[] tails) {
    readSymbols(from, to);
    for (int i = to - 1; i >= from; i--) {
      int position = sa[i];
      sa[i] = 0;
      sa[--tails[ahead[i - from]]] = position;
    }
  }
}
