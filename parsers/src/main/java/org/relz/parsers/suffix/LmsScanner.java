package org.relz.parsers.suffix;

import org.relz.parsers.run.Interrupts;

/**
 * Finds the LMS positions from right to left, a batch at a time. A suffix is of type S if it is
 * smaller than the next one and of type L if not; an LMS suffix is an S after an L. As in libsais,
 * every position is stored and only an LMS position advances the count, which needs no branch.
 */
final class LmsScanner {
  static final int BATCH = 1024;

  private static final int LEAST_PART = 1 << 12;

  private final Symbols text;
  private final int[] found;
  // The scan moves from position down to last, and reports the positions above last.
  private final int last;
  private int position;
  private int typeS;
  private int count;

  /** Scans the whole text. */
  LmsScanner(Symbols text) {
    this(text, 0, text.length());
  }

  /** Scans {@code [from, to)}, where {@code to} is an LMS position or the end of the text. */
  LmsScanner(Symbols text, int from, int to) {
    this.text = text;
    this.found = new int[Math.min(BATCH, text.length())];
    this.last = Math.max(0, from - 1);
    // The suffix before an LMS position is of type L, as is the last suffix of the text.
    this.position = to - 1;
  }

  /**
   * Cuts a text into parts that threads can scan: at most so many, and none tiny. Part {@code i} is
   * {@code [cuts[i], cuts[i + 1])}, and every inner cut is an LMS position. A part may be empty.
   */
  static int[] cuts(Symbols text, int mostParts) {
    int n = text.length();
    int parts = Math.min(mostParts, n / LEAST_PART + 1);
    int[] cuts = new int[parts + 1];
    for (int part = 1; part < parts; part++) {
      cuts[part] = nextLms(text, Math.max(cuts[part - 1], n / parts * part));
    }
    cuts[parts] = n;
    return cuts;
  }

  /** Returns the first LMS position from {@code from} on, or the end of the text. */
  private static int nextLms(Symbols text, int from) {
    int lastFall = -1;
    for (int i = Math.max(1, from); i < text.length(); i++) {
      if (text.at(i) < text.at(i - 1)) {
        lastFall = i;
      } else if (lastFall >= 0 && text.at(i) > text.at(i - 1)) {
        return lastFall;
      }
    }
    return text.length();
  }

  /** Scans the next stretch of text, and returns false if none was left. */
  boolean next() {
    if (position <= last) {
      return false;
    }
    Interrupts.check();
    int stop = Math.max(last, position - BATCH);
    int symbol = text.at(position);
    int isS = typeS;
    int used = 0;
    // No branches: types change too irregularly to be predicted.
    for (int i = position; i > stop; i--) {
      int before = text.at(i - 1);
      int beforeIsS = (before - symbol - isS) >>> 31;
      found[used] = i;
      used += isS & ~beforeIsS;
      symbol = before;
      isS = beforeIsS;
    }
    position = stop;
    typeS = isS;
    count = used;
    return true;
  }

  /** Writes the batch in text order so that it ends at {@code end}, and returns where it starts. */
  int copyBefore(int[] array, int end) {
    for (int i = 0; i < count; i++) {
      array[end - 1 - i] = found[i];
    }
    return end - count;
  }

  int count() {
    return count;
  }

  int position(int index) {
    return found[index];
  }
}
