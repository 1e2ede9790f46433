package org.relz.codec.fasta;

/** The kinds of the parts that make up a layout. */
enum PartKind {
  /** Bytes of the sequence that are not known to be lines of letters. */
  PLAIN(0),
  /** A whole header line, from the header stream. */
  HEADER(1),
  /** Lines of the sequence, all of one length, that each end in a line feed. */
  LINES(2),
  /** The same with a carriage return before each line feed. */
  CRLF_LINES(3),
  /** The start of a line of the sequence that goes on in the next part, or ends the text. */
  OPEN_LINE(4),
  /** Lines with any other {@link LineEnding}, whose number the part stores. */
  PADDED_LINES(5);

  final int code;

  PartKind(int code) {
    this.code = code;
  }

  /** Returns the kind for lines with an ending. */
  static PartKind ofLines(int ending) {
    return switch (ending) {
      case LineEnding.NONE -> OPEN_LINE;
      case LineEnding.LF -> LINES;
      case LineEnding.CRLF -> CRLF_LINES;
      default -> PADDED_LINES;
    };
  }

  /** Tells whether a part of this kind stores a number of lines. */
  boolean hasCount() {
    return this == LINES || this == CRLF_LINES || this == PADDED_LINES;
  }
}
