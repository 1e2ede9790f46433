package org.relz.codec.fasta;

/** The kinds of the parts that make up a layout. */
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

  /** Tells whether a part of this kind stores a number of lines. */
  boolean hasCount() {
    return !ending.isEmpty();
  }
}
