package org.relz.codec.fasta;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the records of a FASTA text, as {@code samtools faidx} does when it builds its index. A
 * name is the first word of a header. Unlike samtools, it also takes records that are
 * <i>ragged</i>: their lines differ in length or contain blanks, so that the offset of a base
 * cannot be computed.
 */
public final class RecordFinder implements LineVisitor {
  private static final int LONGEST_NAME = 1 << 16;

  private enum State {
    BEFORE_FIRST_HEADER,
    IN_NAME,
    AFTER_NAME,
    IN_SEQUENCE
  }

  private final List<RecordPlace> records = new ArrayList<>();
  private State state = State.BEFORE_FIRST_HEADER;
  private long offset;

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

  @Override
  public boolean needsLetters() {
    return state != State.IN_SEQUENCE;
  }

  @Override
  public void bytes(byte[] bytes, int from, int to) throws IOException {
    long base = offset - from;
    for (int at = from; at < to; at++) {
      byte symbol = bytes[at];
      if (state == State.IN_NAME && (symbol > ' ' || symbol < 0)) {
        addToName(symbol);
      } else if (state == State.IN_NAME || state == State.AFTER_NAME) {
        passHeaderByte(symbol, base + at);
      } else if (symbol == '>' && lineBytes == 0) {
        endRecord(base + at);
        state = State.IN_NAME;
      } else {
        passSequenceByte(symbol);
      }
    }
    offset += to - from;
  }

  private void addToName(byte symbol) throws IOException {
    if (nameLength == LONGEST_NAME) {
      throw new IOException("a FASTA record has a name of more than " + LONGEST_NAME + " bytes");
    }
    if (nameLength == name.length) {
      name = Arrays.copyOf(name, 2 * nameLength);
    }
    name[nameLength++] = symbol;
  }

  private void passHeaderByte(byte symbol, long position) {
    if (symbol == '\n') {
      state = State.IN_SEQUENCE;
      start = position + 1;
    } else if (nameLength > 0) {
      state = State.AFTER_NAME;
    }
  }

  private void passSequenceByte(byte symbol) throws IOException {
    if (state == State.BEFORE_FIRST_HEADER) {
      if (symbol != '\n' && symbol != '\r') {
        throw new IOException("the text is not FASTA: it does not start with a '>' line");
      }
    } else if (RecordPlace.isBase(symbol)) {
      addBases(1);
    } else {
      lineBytes++;
      if (symbol == '\n') {
        endLine();
      }
    }
  }

  @Override
  public void lines(int count, int letters, int endingBytes) {
    // The lines are all alike, so after three of them only the totals can change.
    int oneByOne = Math.min(3, count);
    for (int line = 0; line < oneByOne; line++) {
      addBases(letters);
      lineBytes += endingBytes;
      if (endingBytes > 0) {
        endLine();
      }
    }
    bases += (long) (count - oneByOne) * letters;
    offset += (long) count * (letters + endingBytes);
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
    if (firstLineBytes == 0) {
      firstLineBases = lineBases;
      firstLineBytes = lineBytes;
    }
    afterIrregularLine |= lineBases != firstLineBases || lineBytes != firstLineBytes;
    lineBases = 0;
    lineBytes = 0;
  }

  private void endRecord(long end) {
    if (state != State.BEFORE_FIRST_HEADER) {
      endLine();
      records.add(
          new RecordPlace(
              new String(name, 0, nameLength, UTF_8),
              bases,
              state == State.IN_SEQUENCE ? start : end,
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

  /** Returns the records, once the whole text has been visited. */
  public List<RecordPlace> finish() {
    endRecord(offset);
    return records;
  }
}
