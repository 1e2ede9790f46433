package org.relz.codec.fasta;

/** The kinds of part of which a layout is a list. */
enum PartKind {
  /** Bytes of the sequence that are not known to be lines of letters. */
  PLAIN(0, ""),
  /** A whole header line, from the header stream. */
  HEADER(1, ""),
  /** Lines of the sequence, all of one length, that each end in a line feed. */
  LINES(2, "\n"),
  /** The same with a carriage return before each line feed. */
  CRLF_LINES(3, "\r\n"),
  /** The start of a line of the sequence that goes on in the next part, or ends the text. */
  OPEN_LINE(4, "");

  final int code;

  /** What follows each line. */
  final String ending;

  PartKind(int code, String ending) {
    this.code = code;
    this.ending = ending;
  }

  boolean hasCount() {
    return !ending.isEmpty();
  }
}
