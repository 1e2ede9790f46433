package org.relz.codec.fasta;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What follows the letters of a line: a few spaces or a few tabs, perhaps CR, and LF. An ending is
 * known by a number, which is 4 times the blanks, plus 2 if they are tabs, plus 1 if there is a CR.
 */
final class LineEnding {
  static final int LF = 0;
  static final int CRLF = 1;
  static final int NONE = -1;

  private static final int TABS = 2;
  private static final int BLANK = 4;
  private static final int MOST_BLANKS = 15;

  private static final List<String> TEXTS =
      IntStream.range(0, BLANK * (MOST_BLANKS + 1))
          .mapToObj(
              number ->
                  ((number & TABS) == 0 ? " " : "\t").repeat(number / BLANK)
                      + ((number & CRLF) == 0 ? "\n" : "\r\n"))
          .toList();

  private LineEnding() {}

  static boolean exists(int number) {
    return number < TEXTS.size();
  }

  static String text(int number) {
    return number == NONE ? "" : TEXTS.get(number);
  }

  /** Returns the ending with which {@code bytes[from, to)} starts, which is not empty, or NONE. */
  static int at(byte[] bytes, int from, int to) {
    byte blank = bytes[from] == '\t' ? bytes[from] : (byte) ' ';
    int at = from;
    while (at < to && bytes[at] == blank && at - from < MOST_BLANKS) {
      at++;
    }
    int number = (at - from) * BLANK + (blank == '\t' ? TABS : 0);
    if (at < to && bytes[at] == '\r') {
      number += CRLF;
      at++;
    }
    return at < to && bytes[at] == '\n' ? number : NONE;
  }
}
