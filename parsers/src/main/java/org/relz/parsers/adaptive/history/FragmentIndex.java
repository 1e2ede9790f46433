package org.relz.parsers.adaptive.history;

import java.util.Arrays;

/**
 * Maps a place in a page of the {@link Reference} back to its position in the text. For that it
 * lists the fragments of each page. Offsets in this class count from the start of a page.
 */
final class FragmentIndex {
  static final int PAGE_BITS = 14;

  // fragments[page][i] describes fragment i of the page: its text position in the high bits, and
  // its offset in the low PAGE_BITS bits. fragments[page][counts[page]] holds the offset at which a
  // further fragment would start. One separator byte follows each fragment.
  private long[][] fragments = new long[0][];
  private int[] counts = new int[0];
  private long listBytes;

  /** Makes room for the pages below {@code pages}. */
  void growTo(int pages) {
    int known = fragments.length;
    fragments = Arrays.copyOf(fragments, pages);
    counts = Arrays.copyOf(counts, pages);
    Arrays.fill(fragments, known, pages, new long[0]);
  }

  /** Starts a fragment after the others of its page. {@link #endLastAt} must follow. */
  void add(int page, int offset, long position) {
    int count = counts[page]++;
    if (count + 2 > fragments[page].length) {
      resize(page, 2 * count + 4);
    }
    fragments[page][count] = position << PAGE_BITS | offset;
  }

  /** Sets the offset at which the page's last fragment ends so far. */
  void endLastAt(int page, int offset) {
    fragments[page][counts[page]] = offset + 1L;
  }

  /** Gives back the spare room in the list of a page that is full. */
  void trim(int page) {
    resize(page, counts[page] + 1);
  }

  /** Drops the fragments of a page, and returns how many bytes of text they had. */
  int clear(int page) {
    int count = counts[page];
    int textBytes = offsetOf(fragments[page][count]) - offsetOf(fragments[page][0]) - count;
    resize(page, 0);
    counts[page] = 0;
    return textBytes;
  }

  /**
   * Fills in the place of a byte, or returns false if no fragment holds it. The offset must not lie
   * before that of the page's first fragment.
   */
  boolean locate(int page, int offset, Reference.Place place) {
    int count = page < counts.length ? counts[page] : 0;
    if (count == 0) {
      return false;
    }
    long[] list = fragments[page];
    // Fragments spread evenly enough over a page for a guess to land near the right one.
    int index = (offset * count) >>> PAGE_BITS;
    while (offsetOf(list[index]) > offset) {
      index--;
    }
    while (index + 1 < count && offsetOf(list[index + 1]) <= offset) {
      index++;
    }
    place.before = offset - offsetOf(list[index]);
    place.after = offsetOf(list[index + 1]) - 1 - offset;
    place.position = (list[index] >>> PAGE_BITS) + place.before;
    return place.after > 0;
  }

  /** Returns the bytes that the lists of all pages take. */
  long listBytes() {
    return listBytes;
  }

  private void resize(int page, int length) {
    listBytes += (long) Long.BYTES * (length - fragments[page].length);
    fragments[page] = Arrays.copyOf(fragments[page], length);
  }

  private static int offsetOf(long fragment) {
    return (int) fragment & ((1 << PAGE_BITS) - 1);
  }
}
