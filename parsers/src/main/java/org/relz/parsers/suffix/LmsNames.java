package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.run.Workers;

/**
 * Turns sorted LMS positions into the reduced string.
 *
 * <p>The input is {@code sa[0, count)}: the LMS positions, sorted by their substrings. They form
 * <i>groups</i> of positions with equal substrings, and the first position of each group has the
 * bit {@link #FIRST}. The name of a position is the number of its group. The output is the names in
 * text order, in the last {@code count} slots of {@code sa[0, n)}.
 *
 * <p>LMS positions are at least two apart, so each position p can use {@code sa[count + p / 2]} as
 * its own slot, and these slots are in text order. Marking the start of a group in the sign bit,
 * and naming by a running sum of the marks, follows libsais.
 */
final class LmsNames {
  /** The mark on the first position of a group. */
  static final int FIRST = Integer.MIN_VALUE;

  private static final int RANGE = 1 << 11;

  private final Symbols text;
  private final int[] sa;
  private final int count;

  LmsNames(Symbols text, int[] sa, int count) {
    this.text = text;
    this.sa = sa;
    this.count = count;
  }

  /**
   * Sets the marks, for positions that induced sorting has left without them. It stores the length
   * of each substring in the position's own slot, and then compares neighbours.
   */
  void mark(Workers workers) throws IOException {
    int next = -1;
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      for (int i = 0; i < lms.count(); i++) {
        int position = lms.position(i);
        // The last substring runs into the end of the text and equals no other.
        sa[count + (position >>> 1)] = next < 0 ? 0 : next - position + 1;
        next = position;
      }
    }
    workers.forRanges(count, RANGE, () -> this::mark);
  }

  private void mark(int from, int to) {
    int before = from == 0 ? 0 : sa[from - 1] & ~FIRST;
    int lengthBefore = from == 0 ? -1 : sa[count + (before >>> 1)];
    for (int i = from; i < to; i++) {
      int position = sa[i];
      int length = sa[count + (position >>> 1)];
      if (length != lengthBefore || text.matchLength(position, before, length) < length) {
        sa[i] |= FIRST;
      }
      before = position;
      lengthBefore = length;
    }
  }

  /** Writes the reduced string, takes the marks off, and returns the number of distinct names. */
  int assign(Workers workers) throws IOException {
    // Counting the marks before each range lets threads name the ranges independently.
    int[] namesBefore = new int[(count + RANGE - 1) / RANGE + 1];
    for (int range = 1; range < namesBefore.length; range++) {
      namesBefore[range] =
          namesBefore[range - 1] + marks((range - 1) * RANGE, Math.min(count, range * RANGE));
    }
    Arrays.fill(sa, count, count + text.length() / 2, 0);
    workers.forRanges(count, RANGE, () -> (from, to) -> name(from, to, namesBefore[from / RANGE]));
    collect();
    return namesBefore[namesBefore.length - 1];
  }

  private int marks(int from, int to) {
    int marks = 0;
    for (int i = from; i < to; i++) {
      marks += sa[i] >>> 31;
    }
    return marks;
  }

  /** Writes each position's name plus one to its own slot, so that 0 means an unused slot. */
  private void name(int from, int to, int name) {
    for (int i = from; i < to; i++) {
      name += sa[i] >>> 31;
      sa[i] &= ~FIRST;
      sa[count + (sa[i] >>> 1)] = name;
    }
  }

  /** Packs the names from the positions' own slots into the end of {@code sa[0, n)}. */
  private void collect() {
    for (int from = count + text.length() / 2 - 1, to = text.length() - 1; from >= count; from--) {
      int name = sa[from];
      sa[to] = name - 1;
      to -= -name >>> 31;
    }
  }
}
