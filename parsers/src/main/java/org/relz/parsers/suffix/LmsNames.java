package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.run.Workers;

/**
 * Numbers the distinct LMS substrings, which lie sorted in {@code sa[0, count)}, and leaves the
 * string of their numbers at the end of {@code sa[0, n)}.
 *
 * <p>LMS positions are at least two apart, so position p owns {@code sa[count + p / 2]}. That slot
 * holds first the length of its substring and then a name. Ranges of the sorted substrings are
 * named in parallel, each from a base of its own, and the gaps are closed at the end.
 */
final class LmsNames {
  private static final int RANGE_BITS = 11;
  private static final int RANGE = 1 << RANGE_BITS;

  private final Symbols text;
  private final int[] sa;
  private final int count;
  private final int[] lengthBefore;
  private final int[] namesBefore;

  private LmsNames(Symbols text, int[] sa, int count) {
    this.text = text;
    this.sa = sa;
    this.count = count;
    this.lengthBefore = new int[(count + RANGE - 1) / RANGE];
    this.namesBefore = new int[lengthBefore.length + 1];
  }

  /** Returns the number of distinct substrings. */
  static int assign(Symbols text, int[] sa, int count, Workers workers) throws IOException {
    LmsNames names = new LmsNames(text, sa, count);
    names.storeLengths();
    workers.forRanges(count, RANGE, () -> names.new Namer()::name);
    return names.collect();
  }

  private void storeLengths() {
    Arrays.fill(sa, count, count + text.length() / 2, 0);
    int next = -1;
    for (LmsScanner lms = new LmsScanner(text); lms.next(); ) {
      for (int i = 0; i < lms.count(); i++) {
        int position = lms.position(i);
        // The last substring runs into the end of the text and equals no other.
        sa[count + (position >>> 1)] = next < 0 ? 0 : next - position + 1;
        next = position;
      }
    }
    Arrays.setAll(lengthBefore, range -> range == 0 ? -1 : sa[count + sa[range * RANGE - 1] / 2]);
  }

  private final class Namer {
    private final int[] slots = new int[Math.min(RANGE, count)];
    private final int[] lengths = new int[slots.length];

    void name(int from, int to) {
      for (int i = from; i < to; i++) {
        slots[i - from] = sa[i] >>> 1;
      }
      text.gather(sa, from, to - from, lengths);
      Symbols.gather(sa, count, slots, 0, to - from, lengths);
      int lastLength = lengthBefore[from / RANGE];
      int name = 0;
      for (int i = from; i < to; i++) {
        int length = lengths[i - from];
        if (length != lastLength || text.matchLength(sa[i], sa[i - 1], length) < length) {
          name++;
        }
        sa[count + slots[i - from]] = 2 * from + name + 1;
        lastLength = length;
      }
      namesBefore[from / RANGE + 1] = name;
    }
  }

  private int collect() {
    for (int range = 1; range < namesBefore.length; range++) {
      namesBefore[range] += namesBefore[range - 1];
    }
    int n = text.length();
    for (int from = count + n / 2 - 1, to = n - 1; from >= count; from--) {
      int name = sa[from];
      sa[to] = name - 1;
      to -= -name >>> 31;
    }
    for (int i = n - count; i < n; i++) {
      sa[i] = namesBefore[sa[i] >>> (RANGE_BITS + 1)] + (sa[i] & (2 * RANGE - 1)) - 1;
    }
    return namesBefore[namesBefore.length - 1];
  }
}
