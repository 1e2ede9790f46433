package org.relz.codec.fasta;

/** Tells from a sample whether a stretch of text is worth splitting as FASTA. */
final class FastaSample {
  static final int SIZE = 1 << 11;

  // Without a header in sight, shorter lines of letters are more likely words than a sequence.
  private static final int SHORTEST_LINE = 30;

  private FastaSample() {}

  static boolean looksLikeFasta(byte[] bytes, int from, int to, boolean atLineStart) {
    int letters = 0;
    int others = 0;
    int caseChanges = 0;
    int lines = 0;
    int headers = 0;
    boolean inHeader = false;
    int lastCase = 0;
    for (int at = from; at < to; at++) {
      int symbol = bytes[at];
      if (symbol == '>' && (at == from ? atLineStart : bytes[at - 1] == '\n')) {
        inHeader = true;
        headers++;
      } else if (symbol == '\n') {
        inHeader = false;
        lines++;
      } else if (!inHeader && (symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z') {
        caseChanges += (symbol & 0x20) == lastCase ? 0 : 1;
        lastCase = symbol & 0x20;
        letters++;
      } else if (!inHeader && (symbol == '-' || symbol == '*')) {
        // Gaps of an alignment, and stop codons.
        letters++;
      } else if (!inHeader && symbol != '\r') {
        others++;
      }
    }
    // It is FASTA if at least an eighth of the sample is letters outside headers, if other bytes
    // and changes of case are each rare beside those letters, and if there is a header or the lines
    // are long.
    return 8 * letters >= to - from
        && 16 * others <= letters
        && 16 * (caseChanges - 2) <= letters
        && (headers > 0 || letters >= SHORTEST_LINE * lines);
  }
}
