package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Optional;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;

/**
 * Shortens a string of names in which most names occur only once, before its suffixes are sorted.
 *
 * <p>A suffix that starts with a unique name needs no sorting, and no comparison of two suffixes
 * goes past a unique name. So it is enough to sort the <em>shortened string</em>: the repeated
 * names, and each unique name that directly follows a repeated one. Leaving unique names out of the
 * recursion is a technique of libsais.
 */
final class RepeatedNames {
  // The shortened string, its positions, its suffix array, and two arrays of buckets to sort it.
  private static final int INTS_PER_KEPT = 5;
  // The mark, in the sign bit, on the last of the sorted suffixes that start with one name.
  private static final int LAST = Integer.MIN_VALUE;
  private static final int RANGE = 1 << 11;

  private final Symbols text;
  // Bit sets by name: the names that occur more than once, and those in the shortened string.
  private final long[] repeated;
  private final long[] kept;
  // Where each symbol of the shortened string stands in the text.
  private int[] positions = new int[0];
  private int[] shortened = new int[0];
  private int length;
  private int keptNames;

  private RepeatedNames(Symbols text) {
    this.text = text;
    this.repeated = new long[(text.alphabetSize() >>> 6) + 1];
    this.kept = new long[repeated.length];
  }

  /**
   * Shortens a string in which every name of the alphabet occurs. Returns nothing if that would
   * save less than a quarter of it, or if sorting the result needs more than {@code spareInts}.
   */
  static Optional<RepeatedNames> of(Symbols text, long spareInts) {
    int mostKept = (int) Math.min(text.length() / 4 * 3L, spareInts / (INTS_PER_KEPT + 1));
    if (text.length() - text.alphabetSize() >= mostKept) {
      return Optional.empty();
    }
    RepeatedNames names = new RepeatedNames(text);
    long[] seen = new long[names.repeated.length];
    for (int from = 0; from < text.length(); from += RANGE) {
      Interrupts.check();
      names.findRepeated(from, Math.min(text.length(), from + RANGE), seen);
    }
    names.positions = new int[mostKept + Math.min(RANGE, text.length()) + 1];
    for (int from = 0; from < text.length() && names.length <= mostKept; from += RANGE) {
      Interrupts.check();
      names.keep(from, Math.min(text.length(), from + RANGE));
    }
    return names.length <= mostKept ? Optional.of(names) : Optional.empty();
  }

  private void findRepeated(int from, int to, long[] seen) {
    for (int i = from; i < to; i++) {
      int name = text.at(i);
      repeated[name >>> 6] |= seen[name >>> 6] & (1L << name);
      seen[name >>> 6] |= 1L << name;
    }
  }

  /** Every position is stored and only a kept one advances the length, which needs no branch. */
  private void keep(int from, int to) {
    int count = length;
    long afterRepeated = from == 0 ? 0 : bit(repeated, text.at(from - 1));
    for (int i = from; i < to; i++) {
      int name = text.at(i);
      long isRepeated = bit(repeated, name);
      long isKept = isRepeated | afterRepeated;
      positions[count] = i;
      kept[name >>> 6] |= isKept << name;
      count += (int) isKept;
      afterRepeated = isRepeated;
    }
    length = count;
  }

  private static long bit(long[] bits, int index) {
    return (bits[index >>> 6] >>> index) & 1;
  }

  /** Returns the ints that this object and the suffix array of the shortened string take. */
  long ints() {
    return positions.length + 2L * length + 4L * kept.length;
  }

  /** Returns the shortened string, in which the kept names are numbered from 0 again. */
  Symbols shorten(Workers workers) throws IOException {
    int[] keptBefore = new int[kept.length];
    for (int word = 0; word < kept.length; word++) {
      keptBefore[word] = keptNames;
      keptNames += Long.bitCount(kept[word]);
    }
    shortened = new int[length];
    workers.forRanges(length, RANGE, () -> (from, to) -> renumber(from, to, keptBefore));
    return Symbols.of(shortened, 0, length, keptNames);
  }

  private void renumber(int from, int to, int[] keptBefore) {
    for (int i = from; i < to; i++) {
      int name = text.at(positions[i]);
      shortened[i] = keptBefore[name >>> 6] + Long.bitCount(kept[name >>> 6] & ((1L << name) - 1));
    }
  }

  /**
   * Writes the suffix array of the whole string to the front of {@code sa}, given that of the
   * shortened string. The suffixes that were left out are first laid out by name at the end of that
   * space, and then merged with the sorted ones from left to right.
   */
  void expand(int[] sorted, int[] sa, Workers workers) throws IOException {
    int byName = text.length() - text.alphabetSize();
    workers.forRanges(text.length(), RANGE, () -> (from, to) -> layOut(from, to, sa, byName));
    workers.forRanges(length, RANGE, () -> (from, to) -> markLast(from, to, sorted));
    workers.forRanges(length, RANGE, () -> (from, to) -> translate(from, to, sorted));
    int rank = 0;
    int slot = 0;
    for (int name = 0; name < text.alphabetSize(); name++) {
      if (bit(kept, name) == 0) {
        sa[slot++] = sa[byName + name];
      } else {
        do {
          sa[slot++] = sorted[rank] & ~LAST;
        } while ((sorted[rank++] & LAST) == 0);
      }
    }
  }

  /** Marks the last suffix that starts with each name. */
  private void markLast(int from, int to, int[] sorted) {
    int next = to == length ? keptNames : shortened[sorted[to] & ~LAST];
    for (int rank = to - 1; rank >= from; rank--) {
      int name = shortened[sorted[rank]];
      sorted[rank] |= (name - next) & LAST;
      next = name;
    }
  }

  /** Turns positions of the shortened string into those of the whole, and keeps the marks. */
  private void translate(int from, int to, int[] sorted) {
    for (int rank = from; rank < to; rank++) {
      sorted[rank] = positions[sorted[rank] & ~LAST] | (sorted[rank] & LAST);
    }
  }

  /** Threads may race to write the slot of a repeated name, but that slot is never read. */
  private void layOut(int from, int to, int[] sa, int byName) {
    for (int i = from; i < to; i++) {
      sa[byName + text.at(i)] = i;
    }
  }
}
