package org.relz.codec.fasta;

import java.io.ByteArrayOutputStream;

/**
 * Collects the layout of one block of a container, as the three streams of a {@link TextLayout}.
 */
public final class LayoutWriter {
  private final ByteArrayOutputStream parts = new ByteArrayOutputStream();
  private final ByteArrayOutputStream headers = new ByteArrayOutputStream();
  private final ByteArrayOutputStream caseRuns = new ByteArrayOutputStream();

  // The latest part, which waits because the next may merge with it, and the line after it.
  private Part pending = Part.PLAIN;
  private int pendingLength;
  private int pendingCount;
  private int openLine;

  private int textLength;
  private int sequenceLength;
  private int caseRunStart;
  private boolean lowerCase;

  /** The streams of a finished layout. */
  @SuppressWarnings("ArrayRecordComponent") // They are handed on, never shared.
  public record Streams(byte[] parts, byte[] headers, byte[] caseRuns) {}

  void addPlain(int length) {
    setLowerCase(false, 0);
    closeOpenLine();
    if (pending != Part.PLAIN) {
      start(Part.PLAIN, 0);
    }
    pendingLength += length;
    pendingCount = 1;
    textLength += length;
    sequenceLength += length;
  }

  void addHeader(byte[] bytes, int from, int length) {
    closeOpenLine();
    start(Part.HEADER, 0);
    pendingCount = 1;
    headers.write(bytes, from, length);
    textLength += length;
  }

  /** Adds so many letters to the current line. */
  void addLetters(int length) {
    openLine += length;
    textLength += length;
    sequenceLength += length;
  }

  void endLine(Part kind) {
    if (pending != kind || pendingLength != openLine) {
      start(kind, openLine);
    }
    pendingCount++;
    openLine = 0;
    textLength += kind.ending.length();
  }

  boolean isLowerCase() {
    return lowerCase;
  }

  /** Sets the case from the byte that lies so far past those added. */
  void setLowerCase(boolean lower, int ahead) {
    if (lower != lowerCase) {
      Numbers.write(sequenceLength + ahead - caseRunStart, caseRuns);
      caseRunStart = sequenceLength + ahead;
      lowerCase = lower;
    }
  }

  private void closeOpenLine() {
    if (openLine > 0) {
      endLine(Part.OPEN_LINE);
    }
  }

  private void start(Part kind, int length) {
    if (pendingCount > 0) {
      parts.write(pending.code);
      if (pending != Part.HEADER) {
        Numbers.write(pendingLength, parts);
      }
      if (pending.hasCount()) {
        Numbers.write(pendingCount, parts);
      }
    }
    pending = kind;
    pendingLength = length;
    pendingCount = 0;
  }

  public int textLength() {
    return textLength;
  }

  public int sequenceLength() {
    return sequenceLength;
  }

  /** Tells how full the fullest stream is, as a share of its limit. */
  public double fullness() {
    return Math.max(
        Math.max(parts.size(), caseRuns.size()) / (double) TextLayout.MOST_NUMBER_BYTES,
        Math.max(
            headers.size() / (double) TextLayout.MOST_HEADER_BYTES,
            textLength / (double) TextLayout.MOST_TEXT_BYTES));
  }

  public Streams finish() {
    closeOpenLine();
    start(Part.PLAIN, 0);
    return new Streams(parts.toByteArray(), headers.toByteArray(), caseRuns.toByteArray());
  }
}
