package org.relz.codec.fasta;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.ByteNames;
import org.relz.parsers.run.Pipeline;

/**
 * Lists the records of a FASTA text, as {@code samtools faidx} does when it builds its index. A
 * name is the first word of a header. Unlike samtools, it reads lines as {@link LineReader} does,
 * and it takes records that are <i>ragged</i>: their lines differ in length, or have blanks or
 * comments among them, so that the offset of a base cannot be computed.
 *
 * <p>It receives the text from front to back. Lines that the layout knows to be letters come as
 * counts alone, so that their sequence need not be decoded.
 */
public final class RecordFinder {
  /** The text turns out not to be FASTA. */
  public static final class NotFastaException extends IOException {
    private static final long serialVersionUID = 1;

    NotFastaException(String message) {
      super(message);
    }
  }

  private static final int LONGEST_NAME = 1 << 16;

  private final Pipeline.Receiver<RecordPlace> records;
  private final LineReader line = new LineReader();
  private long offset;
  private boolean inRecord;
  private boolean inName;
  private boolean afterCarriageReturn;

  // The current record. The lengths of its first line are 0 until that has ended.
  private byte[] name = new byte[64];
  private int nameLength;
  private long start;
  private long bases;
  private long firstLineBases;
  private long firstLineBytes;
  private boolean afterIrregularLine;
  private boolean ragged;

  // The current line so far.
  private long lineBases;
  private long lineBytes;

  /** Takes a text whose first byte has this offset, and passes on each record once it has ended. */
  public RecordFinder(long offset, Pipeline.Receiver<RecordPlace> records) {
    this.offset = offset;
    this.records = records;
  }

  /**
   * Tells whether the next lines must come through {@link #bytes} even if they are known to be
   * letters.
   */
  boolean needsLetters() {
    return !inRecord || afterCarriageReturn || line.isHeader() || line.isComment();
  }

  /** Takes bytes of which nothing is known. They may start and end anywhere in a line. */
  public void bytes(byte[] bytes, int from, int to) throws IOException {
    for (int at = from; at < to; at++) {
      byte symbol = bytes[at];
      // A line that ends in CR is complete only once the next byte shows that no LF follows.
      if (afterCarriageReturn && symbol != '\n') {
        endLine();
      }
      afterCarriageReturn = symbol == '\r';
      pass(symbol);
      offset++;
      if (symbol == '\n') {
        endLine();
      }
    }
  }

  private void pass(byte symbol) throws IOException {
    boolean wasHeader = line.isHeader();
    boolean isBase = line.pass(symbol);
    if (line.isHeader() && !wasHeader) {
      endRecord(offset - lineBytes);
      inRecord = true;
      inName = true;
    } else if (inName && (symbol > ' ' || symbol < 0)) {
      addToName(symbol);
    } else if (inName) {
      inName = nameLength == 0;
    } else if (!inRecord && line.isSequence() && !Character.isWhitespace(symbol)) {
      throw notFasta(symbol);
    } else if (isBase) {
      addBases(1);
    } else {
      lineBytes++;
    }
  }

  private static IOException notFasta(byte first) {
    String cause =
        switch (Byte.toUnsignedInt(first)) {
          case '@' -> "it starts with '@', as FASTQ does, whose reads cannot be found by name";
          case 0xfe, 0xff -> "it starts as UTF-16 does; save it as ASCII or UTF-8";
          default -> "it does not start with a '>' line";
        };
    return new NotFastaException("the text is not FASTA: " + cause);
  }

  private void addToName(byte symbol) throws IOException {
    if (nameLength == LONGEST_NAME) {
      throw new NotFastaException(
          "a FASTA record has a name of more than " + LONGEST_NAME + " bytes");
    }
    if (nameLength == name.length) {
      name = Arrays.copyOf(name, 2 * nameLength);
    }
    name[nameLength++] = symbol;
  }

  /**
   * Takes {@code count} lines of {@code letters} visible ASCII characters each, none of them '>'.
   * No line is a comment.
   *
   * @param endingBytes the length of each line's ending, with any blanks before it; 0 for none
   */
  void lines(int count, int letters, int endingBytes) {
    // The lines are all alike, so after three of them only the totals can change.
    int oneByOne = Math.min(3, count);
    offset += (long) count * (letters + endingBytes);
    for (int done = 0; done < oneByOne; done++) {
      line.passLetters();
      addBases(letters);
      lineBytes += endingBytes;
      if (endingBytes > 0) {
        endLine();
      }
    }
    bases += (long) (count - oneByOne) * letters;
  }

  private void addBases(int count) {
    lineBases += count;
    lineBytes += count;
    bases += count;
    // Bases make the record ragged if they follow a blank in their line, follow a line of another
    // length than the first, or make their line longer than the first.
    boolean tooLong = firstLineBytes > 0 && lineBases > firstLineBases;
    ragged |= count > 0 && (lineBytes > lineBases || afterIrregularLine || tooLong);
  }

  private void endLine() {
    if (bases == 0) {
      // The header, and any comments or empty lines after it, come before the record's start.
      start = offset;
    } else {
      if (firstLineBytes == 0) {
        firstLineBases = lineBases;
        firstLineBytes = lineBytes;
      }
      afterIrregularLine |= lineBases != firstLineBases || lineBytes != firstLineBytes;
    }
    line.begin();
    inName = false;
    lineBases = 0;
    lineBytes = 0;
  }

  private void endRecord(long end) throws IOException {
    if (inRecord) {
      records.accept(
          new RecordPlace(
              ByteNames.decode(name, 0, nameLength),
              bases,
              start,
              end,
              ragged ? 0 : firstLineBases,
              firstLineBytes));
    }
    nameLength = 0;
    bases = 0;
    firstLineBases = 0;
    firstLineBytes = 0;
    afterIrregularLine = false;
    ragged = false;
  }

  /** Ends the last record, once the whole text has been visited. */
  public void finish() throws IOException {
    endLine();
    endRecord(offset);
  }
}
