package org.relz.parsers.suffix;

import java.io.IOException;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Finds the LMS positions from right to left, a batch at a time: call {@link #next}, and then read
 * {@link #count} positions. As in libsais, every position is stored and only an LMS position
 * advances the count, which needs no branch.
 */
final class LmsScanner {
  static final int BATCH = 1024;

  private static final int LEAST_PART = 1 << 12;

  private final Symbols text;
  private final int[] found;
  // The scan moves from position down to leftEnd, and reports only positions above leftEnd.
  private final int leftEnd;
  private int position;
  // 1 if the suffix at position is of type S, and 0 if it is of type L.
  private int positionIsS;
  private int count;

  /** Scans the whole text. */
  LmsScanner(Symbols text) {
    this(text, 0, text.length());
  }

  /** Scans {@code [from, to)}, where {@code to} is an LMS position or the end of the text. */
  LmsScanner(Symbols text, int from, int to) {
    this.text = text;
    this.found = new int[Math.min(BATCH, text.length())];
    this.leftEnd = Math.max(0, from - 1);
    // The suffix before an LMS position is of type L, as is the last suffix of the text.
    this.position = to - 1;
  }

  /**
   * Cuts a text into up to {@code mostParts} parts for threads to scan; a short text gets fewer.
   * Part {@code i} is {@code [cuts[i], cuts[i + 1])}. Each part ends at an LMS position or at the
   * end of the text, so its scan needs no types from the next part. Where LMS positions are far
   * apart, a part may be empty.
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

  /** Finds the next batch, which may be empty. Returns false if no text was left to scan. */
  boolean next() {
    if (position <= leftEnd) {
      return false;
    }
    Interrupts.check();
    int stop = Math.max(leftEnd, position - BATCH);
    int symbol = text.at(position);
    int isS = positionIsS;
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
    positionIsS = isS;
    count = used;
    return true;
  }

  /**
   * Writes the batch, in text order, to the slots just before {@code end}. Returns the first slot
   * written.
   */
  private int copyBefore(int[] array, int end) {
    for (int i = 0; i < count; i++) {
      array[end - 1 - i] = found[i];
    }
    return end - count;
  }

  int count() {
    return count;
  }

  /** Returns an LMS position of the batch. Index 0 is the rightmost. */
  int position(int index) {
    return found[index];
  }

  /**
   * Writes the LMS positions, in text order, to the last {@code count} slots of {@code sa[0, n)}.
   *
   * <p>Two threads can each list one half of the text, but neither knows in advance how many
   * positions its half has. So the left half is listed just past {@code sa[0, count)}, and then
   * moved. That is done only if the two lists cannot overlap even at their greatest possible
   * lengths.
   */
  static void listAll(Symbols text, int count, int[] sa, Workers workers) throws IOException {
    int n = text.length();
    int cut = cuts(text, Math.min(2, workers.threads()))[1];
    int leftListEnd = count + Math.min(count, cut / 2);
    if (cut == n || leftListEnd > n - Math.min(count, (n - cut + 1) / 2)) {
      list(text, 0, n, sa, n);
      return;
    }
    int[] starts = new int[2];
    workers.both(
        () -> starts[1] = list(text, cut, n, sa, n),
        () -> starts[0] = list(text, 0, cut, sa, leftListEnd));
    System.arraycopy(sa, starts[0], sa, n - count, leftListEnd - starts[0]);
  }

  /**
   * Writes the LMS positions in {@code [from, to)} to the slots of {@code sa} just before {@code
   * end}, and returns the first slot written.
   */
  private static int list(Symbols text, int from, int to, int[] sa, int end) {
    int slot = end;
    for (LmsScanner lms = new LmsScanner(text, from, to); lms.next(); ) {
      slot = lms.copyBefore(sa, slot);
    }
    return slot;
  }
}
