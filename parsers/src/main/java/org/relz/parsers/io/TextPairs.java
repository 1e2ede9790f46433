package org.relz.parsers.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.InvalidPhrasesException;

/**
 * Reads lines of two decimal numbers, as editors and spreadsheets save them: any line ending, blank
 * lines, a byte-order mark, UTF-16. Spaces, tabs, a comma or a semicolon part the numbers. A '#'
 * starts a comment, and a line that names the columns {@code source} and {@code length} gives their
 * order.
 */
public final class TextPairs {
  private static final int LONGEST_KEPT = 64;

  private final InputStream in;
  private final char[] buffer = new char[1 << 14];
  private @Nullable Reader reader;
  private int position;
  private int end;
  // The character at hand, or -1 at the end of the input.
  private int current = '\n';
  private long line;
  private long first;
  private long second;
  private boolean swapped;

  public TextPairs(InputStream in) {
    this.in = in;
  }

  /** Moves to the next pair, and returns false if there is none. */
  public boolean next() throws IOException {
    while (current == '\n' || current == '\r') {
      boolean carriageReturn = current == '\r';
      advance();
      if (carriageReturn && current == '\n') {
        advance();
      }
      line++;
      skipBlanks();
      readColumnNames();
      skipRestOfLine();
    }
    if (current < 0) {
      return false;
    }
    first = number();
    if (isSeparator()) {
      advance();
      skipBlanks();
    }
    second = number();
    skipRestOfLine();
    if (!isAtLineEnd()) {
      throw malformed();
    }
    return true;
  }

  public long first() {
    return swapped ? second : first;
  }

  public long second() {
    return swapped ? first : second;
  }

  private long number() throws IOException {
    if (current < '0' || current > '9') {
      throw malformed();
    }
    long value = 0;
    for (; current >= '0' && current <= '9'; advance()) {
      if (value > (Long.MAX_VALUE - (current - '0')) / 10) {
        throw new InvalidPhrasesException("line " + line + " has a number of 2^63 or more");
      }
      value = value * 10 + (current - '0');
    }
    skipBlanks();
    return value;
  }

  private void readColumnNames() throws IOException {
    if (Character.isLetter(current)) {
      String names = restOfLine();
      swapped = names.matches("(?i)length\\W+source\\W*");
      if (!swapped && !names.matches("(?i)source\\W+length\\W*")) {
        throw new InvalidPhrasesException(
            "line "
                + line
                + " is not two whole numbers; if it is a title or a note, put # before it");
      }
    }
  }

  /** Moves to the end of the line, and returns the start of what it has passed. */
  private String restOfLine() throws IOException {
    StringBuilder text = new StringBuilder();
    for (; !isAtLineEnd(); advance()) {
      if (text.length() < LONGEST_KEPT) {
        text.append((char) current);
      }
    }
    return text.toString();
  }

  /** Skips empty cells and a comment, if nothing else is left in the line. */
  private void skipRestOfLine() throws IOException {
    boolean emptyCell = isSeparator();
    while (isSeparator()) {
      advance();
      skipBlanks();
    }
    // A spreadsheet writes an error in the form #VALUE! or #N/A, which is no comment.
    boolean errorCell = current == '#' && restOfLine().matches("#(N/A|[A-Z/0]+[!?]).*");
    if (errorCell || (emptyCell && !isAtLineEnd())) {
      throw malformed();
    }
  }

  private boolean isSeparator() {
    return current == ',' || current == ';';
  }

  private boolean isAtLineEnd() {
    return current < 0 || current == '\n' || current == '\r';
  }

  private void skipBlanks() throws IOException {
    // 0xa0 is the no-break space, and 0xfeff the byte-order mark. Quotes may stand around a cell.
    while (current == ' '
        || current == '\t'
        || current == 0xa0
        || current == 0xfeff
        || current == '"') {
      advance();
    }
  }

  private void advance() throws IOException {
    if (position == end) {
      if (reader == null) {
        reader = decode(in);
      }
      position = 0;
      end = Math.max(0, reader.read(buffer));
    }
    current = position < end ? buffer[position++] : -1;
  }

  /** Reads UTF-16 if the input starts with its byte-order mark, FF FE or FE FF, and else UTF-8. */
  private static Reader decode(InputStream in) throws IOException {
    byte[] start = in.readNBytes(2);
    boolean utf16 = start.length == 2 && (start[0] ^ start[1]) == 1 && (start[0] | 1) == -1;
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(start), in), utf16 ? UTF_16 : UTF_8);
  }

  private InvalidPhrasesException malformed() {
    return new InvalidPhrasesException(
        "line " + line + " is not two whole numbers with a space or a comma between them");
  }
}
