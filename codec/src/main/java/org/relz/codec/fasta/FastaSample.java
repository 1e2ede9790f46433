package org.relz.codec.fasta;

/** Tells from a sample whether a stretch of text is worth splitting as FASTA. */
final class FastaSample {
  static final int SIZE = 1 << 11;

  // Without a header in sight, shorter lines of letters are more likely words than a sequence.
  private static final int SHORTEST_LINE = 30;

  private final int length;
  private int letters;
  private int others;
  private int caseChanges;
  private int lines;
  private int headers;

  // How many more of the letters are U than T.
  private int excessOfU;

  FastaSample(byte[] bytes, int from, int to, boolean atLineStart) {
    length = to - from;
    boolean inHeader = false;
    int lastCase = 0;
    for (int at = from; at < to; at++) {
      int symbol = bytes[at];
      int lowerCase = symbol | 0x20;
      if (symbol == '>' && (at == from ? atLineStart : bytes[at - 1] == '\n')) {
        inHeader = true;
        headers++;
      } else if (symbol == '\n') {
        inHeader = false;
        lines++;
      } else if (!inHeader && lowerCase >= 'a' && lowerCase <= 'z') {
        caseChanges += (symbol & 0x20) == lastCase ? 0 : 1;
        lastCase = symbol & 0x20;
        excessOfU += lowerCase == 'u' ? 1 : lowerCase == 't' ? -1 : 0;
        letters++;
      } else if (!inHeader && isGapOrStop(bytes, at, from)) {
        letters++;
      } else if (!inHeader && symbol != '\r' && LineEnding.at(bytes, at, to) == LineEnding.NONE) {
        others++;
      }
    }
  }

  /** A dot is a gap of an alignment only in a run. Single dots are common in names and numbers. */
  private static boolean isGapOrStop(byte[] bytes, int at, int from) {
    return bytes[at] == '-'
        || bytes[at] == '*'
        || (bytes[at] == '.' && at > from && bytes[at - 1] == '.');
  }

  /**
   * It is FASTA if at least an eighth of the sample is letters outside headers, if other bytes and
   * changes of case are each rare beside those letters, and if there is a header or the lines are
   * long.
   */
  boolean looksLikeFasta() {
    return 8 * letters >= length
        && 16 * others <= letters
        && 16 * (caseChanges - 2) <= letters
        && (headers > 0 || letters >= SHORTEST_LINE * lines);
  }

  /** Tells whether U is more common than T. A sample of only gaps or N leaves it as it was. */
  boolean looksLikeRna(boolean before) {
    return excessOfU == 0 ? before : excessOfU > 0;
  }
}
