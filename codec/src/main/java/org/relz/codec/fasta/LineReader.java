package org.relz.codec.fasta;

/**
 * Tells, byte by byte, what kind of FASTA line is being read. A line ends with LF, CR LF or CR. It
 * is a <i>header</i> if it starts with '>', a <i>comment</i> if it starts with ';' or '#', and
 * otherwise a line of the sequence. A UTF-8 byte-order mark may come first in any line, since files
 * get joined.
 */
public final class LineReader {
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private enum Kind {
    UNKNOWN,
    HEADER,
    COMMENT,
    SEQUENCE
  }

  private Kind kind = Kind.UNKNOWN;
  private int markBytes;

  /** Tells whether a line that starts with this byte is a comment. */
  public static boolean startsComment(byte symbol) {
    return symbol == ';' || symbol == '#';
  }

  /** Starts the next line. */
  public void begin() {
    kind = Kind.UNKNOWN;
    markBytes = 0;
  }

  /**
   * Takes the next byte of the line, and tells whether it is a base. As for samtools, that is any
   * visible ASCII character in a line of the sequence.
   */
  public boolean pass(byte symbol) {
    if (kind == Kind.UNKNOWN) {
      if (markBytes < BYTE_ORDER_MARK.length && symbol == BYTE_ORDER_MARK[markBytes]) {
        markBytes++;
      } else {
        kind = symbol == '>' ? Kind.HEADER : startsComment(symbol) ? Kind.COMMENT : Kind.SEQUENCE;
      }
    }
    return kind == Kind.SEQUENCE && symbol > ' ' && symbol <= '~';
  }

  /** Takes bytes that are known to be bases. */
  void passLetters() {
    kind = Kind.SEQUENCE;
  }

  public boolean isHeader() {
    return kind == Kind.HEADER;
  }

  boolean isComment() {
    return kind == Kind.COMMENT;
  }

  public boolean isSequence() {
    return kind == Kind.SEQUENCE;
  }

  /**
   * Reads {@code bytes[0, length)}, which may span lines. Moves the bases among them to the front,
   * and returns how many there are.
   */
  public int keepBases(byte[] bytes, int length) {
    int count = 0;
    for (int at = 0; at < length; at++) {
      byte symbol = bytes[at];
      bytes[count] = symbol;
      if (pass(symbol)) {
        count++;
      } else if (symbol == '\n' || symbol == '\r') {
        begin();
      }
    }
    return count;
  }

  /** Returns a reader that starts at a base in the middle of a line. */
  public static LineReader withinSequence() {
    LineReader reader = new LineReader();
    reader.passLetters();
    return reader;
  }
}
