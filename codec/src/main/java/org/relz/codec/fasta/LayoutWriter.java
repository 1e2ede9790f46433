package org.relz.codec.fasta;

import java.io.ByteArrayOutputStream;
import org.relz.parsers.io.Varints;

/** Collects the layout of one block of a container, as the streams of a {@link TextLayout}. */
public final class LayoutWriter {
  private final Varints parts = new Varints();
  private final ByteArrayOutputStream headers = new ByteArrayOutputStream();
  private final Runs.Writer lowerCase = new Runs.Writer();
  private final Runs.Writer rna = new Runs.Writer();

  // The latest part is not written yet, because the next lines may extend it. It has pendingCount
  // lines of pendingLength letters, and does not exist while that count is 0.
  private PartKind pending = PartKind.PLAIN;
  private int pendingLength;
  private int pendingCount;
  private int pendingEnding;
  // The letters so far of the current line, which belongs to no part yet.
  private int openLine;

  private int textLength;
  private int sequenceLength;
  private boolean hasLines;

  // How full the fullest stream is. It is updated when a stream grows, which is far rarer than the
  // calls of fullness(), one for each line.
  private double streamFullness;

  /** The streams of a finished layout. */
  @SuppressWarnings("ArrayRecordComponent") // They are handed on, never shared.
  public record Streams(byte[] parts, byte[] headers, byte[] caseRuns, byte[] rnaRuns) {}

  void addPlain(int length) {
    setLowerCase(false, 0);
    setRna(false);
    closeOpenLine();
    if (pending != PartKind.PLAIN) {
      start(PartKind.PLAIN, 0);
    }
    pendingLength += length;
    pendingCount = 1;
    textLength += length;
    sequenceLength += length;
  }

  void addHeader(byte[] bytes, int from, int length) {
    closeOpenLine();
    start(PartKind.HEADER, 0);
    pendingCount = 1;
    headers.write(bytes, from, length);
    noteGrowth(headers.size(), TextLayout.MOST_HEADER_BYTES);
    textLength += length;
  }

  /** Adds {@code length} letters to the current line. */
  void addLetters(int length) {
    hasLines = true;
    openLine += length;
    textLength += length;
    sequenceLength += length;
  }

  /** Ends the current line with a {@link LineEnding}. */
  void endLine(int ending) {
    PartKind kind = PartKind.ofLines(ending);
    if (pending != kind || pendingLength != openLine || pendingEnding != ending) {
      start(kind, openLine);
      pendingEnding = ending;
    }
    pendingCount++;
    openLine = 0;
    textLength += LineEnding.text(ending).length();
  }

  boolean isLowerCase() {
    return lowerCase.isMarked();
  }

  /**
   * Sets the case from a byte on. That byte lies {@code ahead} bytes past the end of the sequence
   * added so far.
   */
  void setLowerCase(boolean lower, int ahead) {
    if (lowerCase.set(lower, sequenceLength + ahead)) {
      noteGrowth(lowerCase.stream.position(), TextLayout.MOST_NUMBER_BYTES);
    }
  }

  /** Says whether the bytes that are added next have T and U exchanged. There must be some. */
  void setRna(boolean isRna) {
    if (rna.set(isRna, sequenceLength)) {
      noteGrowth(rna.stream.position(), TextLayout.MOST_NUMBER_BYTES);
    }
  }

  private void closeOpenLine() {
    if (openLine > 0) {
      endLine(LineEnding.NONE);
    }
  }

  /** Writes the pending part, and begins another. */
  private void start(PartKind kind, int length) {
    if (pendingCount > 0) {
      parts.put(pending.code);
      if (pending != PartKind.HEADER) {
        parts.put(pendingLength);
      }
      if (pending.hasCount()) {
        parts.put(pendingCount);
      }
      if (pending == PartKind.PADDED_LINES) {
        parts.put(pendingEnding);
      }
      noteGrowth(parts.position(), TextLayout.MOST_NUMBER_BYTES);
    }
    pending = kind;
    pendingLength = length;
    pendingCount = 0;
  }

  private void noteGrowth(int streamBytes, int limit) {
    streamFullness = Math.max(streamFullness, streamBytes / (double) limit);
  }

  /** Tells whether any part is made of lines of letters. */
  public boolean hasLines() {
    return hasLines;
  }

  public int textLength() {
    return textLength;
  }

  public int sequenceLength() {
    return sequenceLength;
  }

  /**
   * Returns how close the block is to a limit of the format, from 0 to 1: the greatest share that a
   * stream, or the text, has of its limit.
   */
  public double fullness() {
    return Math.max(streamFullness, textLength / (double) TextLayout.MOST_TEXT_BYTES);
  }

  public Streams finish() {
    closeOpenLine();
    start(PartKind.PLAIN, 0);
    return new Streams(
        parts.toByteArray(),
        headers.toByteArray(),
        lowerCase.stream.toByteArray(),
        rna.stream.toByteArray());
  }
}
