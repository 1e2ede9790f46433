package org.relz.parsers.suffix;

import org.relz.parsers.run.Interrupts;

/**
 * Finds the LMS positions from right to left, a batch at a time. A suffix is of type S if it is
 * smaller than the next one and of type L if not; an LMS suffix is an S after an L. As in libsais,
 * every position is stored and only an LMS position advances the count, which needs no branch.
 */
final class LmsScanner {
  static final int BATCH = 1024;

  private final Symbols text;
  private final int[] found;
  private int position;
  private int typeS;
  private int count;

  LmsScanner(Symbols text) {
    this.text = text;
    this.found = new int[Math.min(BATCH, text.length())];
    this.position = text.length() - 1;
  }

  /** Scans the next stretch of text, and returns false if none was left. */
  boolean next() {
    if (position <= 0) {
      return false;
    }
    Interrupts.check();
    int stop = Math.max(0, position - BATCH);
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

  int count() {
    return count;
  }

  int position(int index) {
    return found[index];
  }
}
